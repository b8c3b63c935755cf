// Takes secrets out of a text, in time and memory that grow with the text and the secrets.
import { inJson } from './text.js';

export const MASK = '***';

type Span = [start: number, end: number];

/** Masks each secret in a text. A short one is masked only as a whole word, or little would be left. */
export function conceal(text: string, secrets: readonly string[]): string {
  if (!secrets.length) return text;
  const forms = secrets.flatMap((each) => {
    const trimmed = each.trim();
    return [each, trimmed, inJson(each), trimmed.replaceAll(' ', '+')];
  });
  const found = [...occurrences(text, forms), ...encodedOccurrences(text, forms)];
  let result = '';
  let copied = 0;
  for (const [start, end] of found.sort(([a], [b]) => a - b)) {
    // Secrets that overlap become one mask, so that no part of either is left.
    if (start >= copied) result += text.slice(copied, start) + MASK;
    copied = Math.max(copied, end);
  }
  return result + text.slice(copied);
}

const PERCENT_ESCAPE = /(%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+)/i;

/** Where the words stand URL-encoded. Encoders differ in what they escape, so the text is decoded. */
function encodedOccurrences(text: string, words: readonly string[]): Span[] {
  const parts = text.split(PERCENT_ESCAPE);
  if (parts.length === 1) return [];
  const decoded = parts.map((part, at) =>
    at % 2 ? new URLSearchParams(`a=${part}`).get('a')! : part,
  );
  /** For each place in the decoded text, the same place in the given one. */
  const places = [0];
  parts.forEach((part, at) => {
    const end = places.at(-1)! + part.length;
    for (let left = decoded[at]!.length; left > 0; left--) places.push(end - left + 1);
  });
  return occurrences(decoded.join(''), words).map(([start, end]) => [places[start]!, places[end]!]);
}

/** Where the words stand in a text. One pass serves all the words of one length. */
function occurrences(text: string, words: readonly string[]): Span[] {
  const byLength = new Map<number, Set<string>>();
  for (const word of words) {
    if (!word || word.length > text.length) continue;
    byLength.set(word.length, (byLength.get(word.length) ?? new Set<string>()).add(word));
  }
  return [...byLength].flatMap(([length, alike]) => occurrencesOfLength(text, alike, length));
}

const HASH_BASE = 16_777_619;

/** The Rabin-Karp search: a hash of the last `length` characters rolls along the text. */
function occurrencesOfLength(text: string, words: ReadonlySet<string>, length: number): Span[] {
  const push = (hash: number, code: number) => (Math.imul(hash, HASH_BASE) + code) | 0;
  const hashes = new Set<number>();
  for (const word of words) {
    let hash = 0;
    for (let at = 0; at < length; at++) hash = push(hash, word.charCodeAt(at));
    hashes.add(hash);
  }
  let weightOfOldest = 1;
  for (let at = 0; at < length; at++) weightOfOldest = push(weightOfOldest, 0);

  const spans: Span[] = [];
  for (let end = 1, hash = 0; end <= text.length; end++) {
    const start = end - length;
    hash = push(hash, text.charCodeAt(end - 1));
    if (start > 0) hash = (hash - Math.imul(text.charCodeAt(start - 1), weightOfOldest)) | 0;
    if (start < 0 || !hashes.has(hash)) continue;
    if (length <= 3 && /\w/.test(text.charAt(start - 1) + text.charAt(end))) continue;
    // Comparing at each place in a secret such as "aaaa" would be quadratic, and it only lengthens a mask.
    const last = spans.at(-1);
    if (last && start < last[1]) last[1] = end;
    else if (words.has(text.slice(start, end))) spans.push([start, end]);
  }
  return spans;
}
