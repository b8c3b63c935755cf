// Tells a slip of the fingers or of spelling from another word. All words come in lower case.
import { editDistance } from '../distance.js';
import { isSafeTypo, isWithinOneEdit } from './typo.js';

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
/** The keys from left to right, zigzagging between two rows, so that neighbours touch. */
const KEY_ZIGZAGS = ['qawsedrftgyhujikolp', 'azsxdcfvgbhnjmk'];
const LETTERS_ALIKE = ['aeiouy', 'cks', 'sz', '-_'];

const areAdjacent = (lines: readonly string[], a: string, b: string) =>
  lines.some((line) => line.includes(a + b) || line.includes(b + a));
const numbersOf = (word: string) => word.match(/\d+/g)?.join();
const sorted = (word: string) => [...word].sort().join('');
const consonantsOf = (word: string) =>
  sorted(word.replace(/[aeiouy]/g, '').replace(/(.)\1+/g, '$1'));

/** Whether two words are at most two edits apart. A swap of neighbours is one edit. */
export function isWithinTwoEdits(word: string, name: string): boolean {
  if (Math.abs(word.length - name.length) > 2) return false;
  const edits = editDistance(word, name);
  // Levenshtein counts a swap as two, so two edits can measure up to four.
  return edits <= 2 || (edits <= 4 && swapsOf(word).some((each) => isWithinOneEdit(each, name)));
}

function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

/** Whether a word is far more likely a slip for a name than a name of its own. */
export function isLikelySlip(word: string, name: string): boolean {
  if (numbersOf(word) !== numbersOf(name)) return false;
  if (isWithinOneEdit(word, name)) return isSingleSlip(word, name);
  return isWithinTwoEdits(word, name) && isDoubleSlip(word, name);
}

function isSingleSlip(word: string, name: string): boolean {
  if (word.length !== name.length) return isSafeTypo(word, name);
  if (sorted(word) === sorted(name)) return name.length > 3 || word[0] === name[0];

  const at = name.split('').findIndex((letter, index) => letter !== word[index]);
  const typed = word.charAt(at);
  const meant = name.charAt(at);
  if (at === 0) {
    // A first vowel can turn the meaning round: "unstall" is not "install".
    return name.length >= 5 && !/[aeiou]/.test(meant) && areAdjacent(KEY_ROWS, typed, meant);
  }
  // Short words are often one letter apart, and so are the parts of "config-get" and "config-set".
  if (name.length > 6 && !/[-_:.]/.test(name)) return true;
  return name.length > 3 && areConfusable(typed, meant);
}

function areConfusable(a: string, b: string): boolean {
  return (
    areAdjacent([...KEY_ROWS, ...KEY_ZIGZAGS], a, b) ||
    LETTERS_ALIKE.some((group) => group.includes(a) && group.includes(b))
  );
}

function isDoubleSlip(word: string, name: string): boolean {
  if (name.length < 6 || word[0] !== name[0]) return false;
  if (sorted(word) === sorted(name) || consonantsOf(word) === consonantsOf(name)) return true;
  return name.length >= 8 && !/[-_:.]/.test(name) && !word.startsWith(name);
}
