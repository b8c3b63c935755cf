import mri from 'mri';
import type { NamedFlag } from '../contracts/flag.js';
import type { FlagPair, Refusal } from '../contracts/parser.js';
import { parserPhrase } from '../english/core.js';
import { kindOf, negatesFlag } from '../model/parameters.js';
import type { Accepted } from '../model/trail.js';
import { DECIMAL, dashed } from '../shared/spelling.js';
import { refusalOf } from './refusal.js';
import { isSafeTypo } from './typo.js';

/** The flags that one word holds, why it is refused, or `undefined` for an operand. */
export function readWord(word: string, flags: Accepted): FlagPair[] | Refusal | undefined {
  if (word.length < 2) return undefined;
  if (word[0] !== '-') return hasOddDash(word) ? mangledFlag(word, flags) : undefined;
  const { name, text } = partsOf(word);
  const flag = flags.get(name);
  return flag ? [{ flag, text }] : (mangledFlag(word, flags) ?? readUndeclared(word, flags));
}

/** `--name=text` has the head `--name`. */
export function partsOf(word: string): { head: string; name: string; text: string | undefined } {
  const equals = word.indexOf('=');
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  return { head, name: head.slice(head.startsWith('--') ? 2 : 1), text };
}

/** Reads a word whose name is no flag's: a negation, a cluster, a negative number or a mistake. */
function readUndeclared(word: string, flags: Accepted): FlagPair[] | Refusal | undefined {
  const { head, name, text } = partsOf(word);
  const negated = negatedBy(name, flags);
  if (negated && kindOf(negated) === 'boolean') {
    return text === undefined
      ? [{ flag: negated, text: 'false' }]
      : refusalOf(
          'unexpectedValue',
          { word },
          {
            code: 'invalidValue',
            flag: negated,
          },
        );
  }
  const mayBeCluster = name && !negated && !head.startsWith('--') && !isMistyped(name, flags);
  const read = mayBeCluster ? readCluster(word, flags) : unknown(head);
  return Array.isArray(read) || !DECIMAL.test(word) ? read : undefined;
}

function unknown(word: string, letter?: string): Refusal {
  return letter
    ? refusalOf('unknownLetter', { flag: `-${letter}`, word }, { suggest: true })
    : refusalOf('unknownFlag', { word }, { suggest: true });
}

const isMistyped = (name: string, flags: Accepted) =>
  [...flags.keys()].some((long) => isSafeTypo(name, long));

/** Whether an unknown flag is probably meant as a declared one: a typo, or a negation that it lacks. */
export function isNearFlag(word: string, flags: Accepted): boolean {
  const { name } = partsOf(word);
  const plain = name.replace(/^no-/, '');
  return (
    flags.has(plain) ||
    negatesFlag(name, flags) ||
    isMistyped(name, flags) ||
    isMistyped(plain, flags)
  );
}

/**
 * The names that mri finds in one word, each with its value. It is shown no text, operand or
 * repeat: it would turn text into numbers, swallow words, and take quadratic time.
 */
function askMri(word: string): Map<string, unknown> {
  const { _: underscore, ...names } = mri([word]);
  // A flag named "_" lands among mri's operands.
  return new Map(Object.entries(underscore.length ? { ...names, _: true } : names));
}

function negatedBy(name: string, flags: Accepted): NamedFlag | undefined {
  if (name.startsWith('-')) return undefined;
  // With a space after it, mri cannot take a name such as "constructor" for a member of Object.
  const [found, value] = [...askMri(`--${name} `)][0] ?? [];
  return value === false ? flags.get(found!.slice(0, -1)) : undefined;
}

function readCluster(word: string, flags: Accepted): FlagPair[] | Refusal {
  // In `-abn5`, the letters end after the first one that takes a value.
  let end = 2;
  while (end < word.length && word[end] !== '=' && standsAlone(flags.get(word[end - 1]!))) end++;
  const letters = word.slice(1, end).split('');
  const names = askMri(`-${[...new Set(letters)].join('')}`).keys();
  const found = new Map(Array.from(names, (name) => [name, flags.get(name)]));

  const stray = letters.find((letter) => !found.get(letter));
  if (stray) {
    const isNamed = end > 2 && /\w/.test(stray) && found.has(stray);
    return unknown(word, isNamed ? stray : undefined);
  }
  // The pairs follow the typed letters, since mri's answer has neither their order nor repeats.
  const text = end < word.length ? word.slice(word[end] === '=' ? end + 1 : end) : undefined;
  return letters.map((letter, at) => ({
    flag: found.get(letter)!,
    text: at === letters.length - 1 ? text : undefined,
  }));
}

const standsAlone = (flag: NamedFlag | undefined) => flag?.needsValue === false && !flag.greedy;

/** Refuses a word that would be an accepted flag with plain hyphens. */
function mangledFlag(word: string, flags: Accepted): Refusal | undefined {
  const { head } = partsOf(word);
  const plain = withHyphens(head);
  if (plain === head) return undefined;
  const name = plain.replace(/^-+/, '');
  const isNamed = flags.has(name) || negatedBy(name, flags)?.kind === 'boolean';
  const isCluster = name && name.split('').every((letter) => standsAlone(flags.get(letter)));
  if (!isNamed && !isCluster) return undefined;
  const hint = parserPhrase('writeHyphens', { flag: isNamed ? dashed(name) : `-${name}` });
  return refusalOf('oddDash', { word: head }, { code: 'unknownFlag', hint });
}

// What word processors and web pages make of a hyphen.
const ODD_DASHES = '\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe58\ufe63\uff0d';

/** Whether a word starts with one of those. */
export function hasOddDash(word: string): boolean {
  return word !== '' && ODD_DASHES.includes(word[0]!);
}

export function withHyphens(word: string): string {
  return Array.from(word, (character) => (hasOddDash(character) ? '-' : character)).join('');
}
