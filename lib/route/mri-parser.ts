import type { HandMade } from '../compatible.js';
import type { NamedFlag } from '../define/declare.js';
import { DECIMAL } from '../define/numbers.js';
import { type Accepted, readWord } from './flag-word.js';
import type { FlagPair, FlagParser, ParseOptions, ParsedWords, Refusal } from './parser.js';
import { strictRefusal } from './strict.js';

/**
 * The default grammar: long flags with one dash or two, clusters, `--no-` forms, and flags
 * anywhere among the operands.
 */
export const mriParser: Omit<FlagParser, 'parse'> & {
  parse(
    words: readonly string[],
    flags: HandMade<ReadonlyMap<string, NamedFlag>>,
    options: ParseOptions,
  ): ParsedWords;
} = {
  supports: ['greedy', 'afterDashes'],

  parse(words, flags: Accepted, { stopAtOperand, strict }) {
    const pairs: FlagPair[] = [];
    const operands: string[] = [];
    let refusal: Refusal | undefined;
    let at = 0;
    for (; at < words.length && words[at] !== '--'; at++) {
      const word = words[at]!;
      const read = readWord(word, flags);
      if (Array.isArray(read)) {
        if (strict) refusal ??= strictRefusal(word, read, words[at + 1], flags, stopAtOperand);
        // Only the last flag of a word can take the words that follow.
        const { flag, text } = read.pop()!;
        const taken = text === undefined ? textsAfter(at, words, flag, flags, stopAtOperand) : [];
        const least = flag.greedy ? flag.takes.min : Number(flag.needsValue);
        read.forEach((pair) => pairs.push(pair));
        if ((text === undefined ? taken.length : 1) < least) refusal ??= lack(word, text, least);
        else if (taken.length) taken.forEach((each) => pairs.push({ flag, text: each }));
        else pairs.push({ flag, text });
        at += taken.length;
      } else if (read) refusal ??= read;
      else if (stopAtOperand) return { pairs, operands: words.slice(at), refusal };
      else operands.push(word);
    }
    const terminated = at < words.length;
    const dashesAt = terminated ? operands.length : undefined;
    return { pairs, operands: operands.concat(words.slice(at + 1)), terminated, dashesAt, refusal };
  },
};

/** The words that the flag at `at` takes as its values. */
function textsAfter(
  at: number,
  words: readonly string[],
  { greedy, needsValue, takes }: NamedFlag,
  flags: Accepted,
  nameMayFollow: boolean,
): string[] {
  if (!greedy) return needsValue ? words.slice(at + 1, at + 2) : [];
  const last = Math.min(at + (nameMayFollow ? takes.min : takes.max), words.length - 1);
  let end = at + 1;
  while (end <= last && !endsList(words[end]!, flags)) end++;
  return words.slice(at + 1, end);
}

function endsList(word: string, flags: Accepted): boolean {
  if (!word.startsWith('-') || DECIMAL.test(word)) return readWord(word, flags) !== undefined;
  return word !== '-';
}

function lack(word: string, text: string | undefined, least: number): Refusal {
  const cause = least > 1 ? `expected ${least} values after` : 'missing value for';
  if (text === undefined) return { cause, word };
  // Without the text, which may be a secret.
  const head = word.slice(0, word.length - text.length).replace(/=$/, '');
  return { cause, word: head, mend: 'Write each as a word of its own, with no "=".' };
}
