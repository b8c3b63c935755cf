import mri from 'mri';
import { isSafeTypo } from './typo.js';
import type { NamedFlag } from '../define/declare.js';
import { DECIMAL } from '../define/numbers.js';
import type { FlagPair, FlagParser, Refusal } from './parser.js';

type Declared = ReadonlyMap<string, NamedFlag>;

/**
 * The default grammar: long flags with one dash or two, clusters, `--no-` forms, and flags
 * anywhere among the operands.
 */
export const mriParser: FlagParser = {
  parse(words, flags, { stopAtOperand }) {
    const pairs: FlagPair[] = [];
    const operands: string[] = [];
    let refusal: Refusal | undefined;
    let at = 0;
    for (; at < words.length && words[at] !== '--'; at++) {
      const word = words[at]!;
      const read = word.length > 1 && word.startsWith('-') ? readWord(word, flags) : undefined;
      if (Array.isArray(read)) {
        // Only the last flag of a word can be waiting for the next word.
        const last = read.pop()!;
        read.forEach((pair) => pairs.push(pair));
        if (last.text !== undefined || !last.flag.needsValue) pairs.push(last);
        else if (at + 1 < words.length) pairs.push({ flag: last.flag, text: words[++at] });
        else refusal ??= { cause: 'missing value for', word };
      } else if (read && !DECIMAL.test(word)) refusal ??= read;
      else if (stopAtOperand) return { pairs, operands: words.slice(at), refusal };
      else operands.push(word);
    }
    const terminated = at < words.length;
    return { pairs, operands: operands.concat(words.slice(at + 1)), terminated, refusal };
  },
};

function readWord(word: string, flags: Declared): FlagPair[] | Refusal {
  const dashes = word.startsWith('--') ? 2 : 1;
  const equals = word.indexOf('=');
  const name = word.slice(dashes, equals < 0 ? undefined : equals);
  const flag = flags.get(name);
  if (flag) return [{ flag, text: equals < 0 ? undefined : word.slice(equals + 1) }];
  return readUndeclared(word, name, flags);
}

/** Reads a word whose name is no flag's: a negation, a cluster or a mistake. */
function readUndeclared(word: string, name: string, flags: Declared): FlagPair[] | Refusal {
  const isLong = word.startsWith('--');
  const unknown = { cause: 'unknown flag', word: (isLong ? '--' : '-') + name, suggest: true };
  const negated = name.startsWith('no-') ? flags.get(name.slice(3)) : undefined;
  if (negated) {
    const booleans = negated.type.name === 'boolean' ? [name.slice(3)] : [];
    if (unknownToMri(`--${name}`, booleans)) return unknown;
    return word === unknown.word
      ? [{ flag: negated, text: 'false' }]
      : { cause: 'unexpected value in', word };
  }
  if (isLong || !name || isMistypedLongName(name, flags)) return unknown;
  return readCluster(word, flags);
}

function isMistypedLongName(name: string, flags: Declared): boolean {
  for (const long of flags.keys()) if (isSafeTypo(name, long)) return true;
  return false;
}

function readCluster(word: string, flags: Declared): FlagPair[] | Refusal {
  let end = 2;
  while (
    end < word.length &&
    word[end] !== '=' &&
    flags.get(word[end - 1]!)?.needsValue === false
  ) {
    end++;
  }
  const letters = word.slice(1, end).split('');
  const distinct = [...new Set(letters)];
  const declared = distinct.filter((letter) => flags.has(letter));
  const unknown = unknownToMri(`-${distinct.join('')}`, declared);
  if (unknown) {
    const cause = end > 2 && /^-\w$/.test(unknown) ? `unknown flag ${unknown} in` : 'unknown flag';
    return { cause, word, suggest: true };
  }
  const text = end < word.length ? word.slice(word[end] === '=' ? end + 1 : end) : undefined;
  return letters.map((letter, at) => ({
    flag: flags.get(letter)!,
    text: at === end - 2 ? text : undefined,
  }));
}

/**
 * Has mri read one cluster or negation, and gives the flag in it that is not declared.
 * mri never sees a value, an operand or a repeat: it would turn text into numbers, drop or
 * swallow words, mix names with `Object`'s, and take quadratic time.
 */
function unknownToMri(word: string, declared: readonly string[]): string | undefined {
  let unknown: string | undefined;
  const alias = Object.create(null) as Record<string, string[]>;
  for (const name of declared) alias[name] = [];
  mri([word], { alias, unknown: (flag) => (unknown = flag) });
  return unknown;
}
