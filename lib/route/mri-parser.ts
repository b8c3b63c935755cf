import type { HandMade } from '../contracts/compatible.js';
import type { NamedFlag } from '../contracts/flag.js';
import type {
  FlagPair,
  FlagParser,
  ParseOptions,
  ParsedWords,
  Refusal,
} from '../contracts/parser.js';
import { parserPhrase } from '../english/core.js';
import { itemsOf } from '../model/parameters.js';
import type { Accepted } from '../model/trail.js';
import { isFlagWord } from '../shared/spelling.js';
import { isBuiltinFlag } from './accepted.js';
import { isNearFlag, readWord } from './flag-word.js';
import { refusalOf } from './refusal.js';
import { strictRefusal } from './strict.js';

/**
 * The default grammar: long flags with one dash or two, clusters, `--no-` forms, and flags
 * anywhere among the operands.
 */
export const mriParser: Omit<FlagParser, 'parse'> & {
  /** Sorts words into flags and operands. */
  parse(
    words: readonly string[],
    flags: HandMade<ReadonlyMap<string, NamedFlag>>,
    options: ParseOptions,
  ): ParsedWords;
} = {
  supports: ['greedy', 'afterDashes', 'unknownFlags'],

  parse(words, flags: Accepted, options) {
    const pairs: FlagPair[] = [];
    const operands: string[] = [];
    let refusal: Refusal | undefined;
    let at = 0;
    for (; at < words.length && words[at] !== '--'; at++) {
      const word = words[at]!;
      const read = readWord(word, flags);
      if (Array.isArray(read)) {
        const use = completeUse(read, at, words, flags, options);
        use.pairs.forEach((pair) => pairs.push(pair));
        refusal ??= use.refusal;
        at += use.taken;
      } else if (read) {
        if (options.unknownFlags && isPassedOn(word, read, flags, options)) operands.push(word);
        else refusal ??= read;
      } else if (options.stopAtOperand) {
        return { pairs, operands: operands.concat(words.slice(at)), refusal };
      } else operands.push(word);
    }
    const terminated = at < words.length;
    const dashesAt = terminated ? operands.length : undefined;
    return { pairs, operands: operands.concat(words.slice(at + 1)), terminated, dashesAt, refusal };
  },
};

/**
 * Where the first word stands that is refused, or that holds a flag which is not among the `own`.
 * There is none if an operand or the line's end comes first.
 */
export function firstForeignWord(
  words: readonly string[],
  flags: Accepted,
  own: ReadonlySet<NamedFlag>,
  options: ParseOptions,
): number | undefined {
  for (let at = 0; at < words.length && words[at] !== '--'; at++) {
    const read = readWord(words[at]!, flags);
    if (!read) break;
    if (!Array.isArray(read) || read.some(({ flag }) => !own.has(flag))) return at;
    const { taken, refusal } = completeUse(read, at, words, flags, options);
    at += taken;
    if (!refusal) continue;
    // The word itself has too many values or too few, or the next one cuts its list short.
    if (read.at(-1)!.text !== undefined || refusal.code === 'invalidValue') return at;
    if (at + 1 < words.length) return at + 1;
  }
  return undefined;
}

/** An unknown flag is passed on, unless it is near one of the author's that help lists. */
function isPassedOn(word: string, refusal: Refusal, flags: Accepted, { isVerbatim }: ParseOptions) {
  if (!refusal.suggest || isVerbatim) return refusal.suggest;
  const listed = [...flags].filter(([, flag]) => !flag.hidden && !isBuiltinFlag(flag));
  return !isNearFlag(word, new Map(listed));
}

/**
 * Finds the values for the last flag that was `read` in `words[at]`. It gives the pairs of that word,
 * and how many of the following words were `taken` as values.
 */
function completeUse(
  read: readonly FlagPair[],
  at: number,
  words: readonly string[],
  flags: Accepted,
  options: ParseOptions,
) {
  const word = words[at]!;
  const { flag, text } = read.at(-1)!;
  let taken: string[] = [];
  if (text === undefined && flag.greedy) taken = listAfter(at, words, flag, flags, options);
  else if (text === undefined && flag.needsValue) taken = words.slice(at + 1, at + 2);
  const texts = taken.length ? taken : [text];

  const mayBeWrong = flag.greedy || (flag.needsValue && texts[0] === undefined);
  const wrongCount = mayBeWrong ? countRefusal(word, flag, text, texts) : undefined;
  const unlikely = options.strict
    ? strictRefusal(word, read, words[at + 1], flags, taken, options.unknownFlags)
    : undefined;
  const values = wrongCount ? [] : texts.map((each) => ({ flag, text: each }));
  // The line is refused, but in `--limit --json` the handler of that error should still see the boolean.
  const swallowed = unlikely && taken[0] !== undefined ? booleansIn(taken[0], flags) : [];
  const pairs = read.slice(0, -1).concat(values, swallowed);
  return { pairs, taken: taken.length, refusal: unlikely ?? wrongCount };
}

function booleansIn(word: string, flags: Accepted): FlagPair[] {
  const read = readWord(word, flags);
  return Array.isArray(read) ? read.filter(({ flag }) => flag.kind === 'boolean') : [];
}

function listAfter(
  at: number,
  words: readonly string[],
  flag: NamedFlag,
  flags: Accepted,
  { stopAtOperand, isCommand }: ParseOptions,
): string[] {
  const { min, max } = flag.takes;
  let end = at + 1;
  for (let count = 0; count < max && end < words.length; count += itemsIn(words[end++], flag)) {
    const word = words[end]!;
    if (
      isFlagOrRefused(word, flags) ||
      (count >= min && stopAtOperand && (isCommand?.(word) ?? true))
    )
      break;
  }
  return words.slice(at + 1, end);
}

function isFlagOrRefused(word: string, flags: Accepted): boolean {
  return isFlagWord(word) || readWord(word, flags) !== undefined;
}

/** How many values a text holds. An empty list counts as one, unless the flag needs two or more. */
function itemsIn(text: string | undefined, flag: NamedFlag): number {
  if (text === undefined) return 0;
  return flag.greedy ? itemsOf(text, flag).length || Number(flag.takes.min < 2) : 1;
}

/** Refuses one use of a flag that has too few values, or too many. `text` was attached to `word`. */
function countRefusal(
  word: string,
  flag: NamedFlag,
  text: string | undefined,
  texts: readonly (string | undefined)[],
): Refusal | undefined {
  const { min, max } = flag.greedy ? flag.takes : { min: 1, max: 1 };
  const count = texts.reduce((sum, each) => sum + itemsIn(each, flag), 0);
  if (count >= min && count <= max) return undefined;
  // Without the text, which may be a secret.
  const head =
    text === undefined ? word : word.slice(0, word.length - text.length).replace(/=$/, '');
  if (count > max)
    return refusalOf('tooManyValues', { max, word: head }, { code: 'invalidValue', flag });
  const hint = text === undefined ? undefined : parserPhrase('writeSeparately');
  const facts = { code: 'missingValue', flag, hint };
  return min > 1
    ? refusalOf('tooFewValues', { min, word: head }, facts)
    : refusalOf('noValueAfter', { word: head }, facts);
}
