import { MAX_WORD } from '../shared/text.js';

/** Whether two words, ignoring case, differ by at most one letter or one swap of neighbours. */
export function isWithinOneEdit(word: string, name: string): boolean {
  if (word.length > MAX_WORD || Math.abs(word.length - name.length) > 2) return false;
  const a = [...word.toLowerCase()];
  const b = [...name.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let endA = a.length;
  let endB = b.length;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) {
    endA--;
    endB--;
  }
  if (endA - start <= 1 && endB - start <= 1) return true;
  return (
    endA === endB && endA - start === 2 && a[start] === b[start + 1] && a[start + 1] === b[start]
  );
}

/**
 * Whether a word is far more likely a typo of a name than another word. Short words have too
 * many neighbours, and people seldom get the first letter wrong.
 */
export function isSafeTypo(word: string, name: string): boolean {
  if (!isWithinOneEdit(word, name)) return false;
  const a = [...word.toLowerCase()];
  const b = [...name.toLowerCase()];
  if (Math.max(a.length, b.length) < 4) return false;
  if (a[0] === b[0]) return true;
  return a.length === b.length ? a[0] === b[1] && a[1] === b[0] : b.length >= 8;
}

/** Whether careful guessing could find a typo here. It spares most runs from loading that code. */
export function mayBeTypo(word: string, name: string): boolean {
  const startsAlike = word[0]?.toLowerCase() === name[0]!.toLowerCase();
  const mayBeTwoEdits = startsAlike && name.length >= 6 && Math.abs(word.length - name.length) <= 2;
  return mayBeTwoEdits || isWithinOneEdit(word, name);
}
