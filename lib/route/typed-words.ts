// Looks at a line's flags as they were typed, of which a parser's pairs tell nothing.
import type { Warning } from '../model/mistake.js';
import { partsOf, readWord } from './flag-word.js';
import type { RouteState } from './state.js';

/** The words of a line that were read as flags: those with a dash that are no operand and no value. */
export function flagWordsOf(argv: readonly string[], { operands, pairs }: RouteState): string[] {
  // Each word with a dash is a flag, unless an operand or a value accounts for it.
  const unexplained = new Map<string | undefined, number>();
  const occurs = (word?: string) => unexplained.set(word, (unexplained.get(word) ?? 0) + 1);
  const explain = (word?: string) => unexplained.set(word, (unexplained.get(word) ?? 0) - 1);
  const dashed = argv.filter((word) => word.startsWith('-'));
  for (const word of dashed) {
    occurs(word);
    // In `--opt=--force` the value is no word of its own, so it must not explain one.
    occurs(partsOf(word).text);
  }
  for (const word of operands) {
    explain(word);
    if (word.startsWith('-')) explain(partsOf(word).text);
  }
  for (const { text } of pairs) explain(text);
  return [...new Set(dashed)].filter((word) => unexplained.get(word)! > 0);
}

/** Where unknown flags are passed on, `-timeout` is more likely one than `-t` with the value "imeout". */
export function attachedLetters(words: readonly string[], { trail, pairs }: RouteState): Warning[] {
  const values = new Set(pairs.map(({ text }) => text));
  return words.flatMap((word): Warning[] => {
    const read = readWord(word, trail.last.accepted);
    const { flag, text } = (Array.isArray(read) && read.at(-1)) || {};
    if (!flag || !text || !word.endsWith(text) || !/^[a-z]{2,}(=|$)/i.test(text)) return [];
    const head = word.slice(0, -text.length);
    const isAttached = !head.endsWith('=') && values.has(text);
    return isAttached ? [{ kind: 'attachedLetters', head, flag, text }] : [];
  });
}
