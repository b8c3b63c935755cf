/** A flag's name with its dashes. */
export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** `dryRun` as `dry-run`, and `baseURLPath` as `base-url-path`. A single letter keeps its case. */
export function kebabCase(key: string): string {
  return key.length === 1 || key === key.toLowerCase() ? key : hyphenate(key).toLowerCase();
}

/** `sortXBy` as `sortX-By`, since `kebabCase` takes two letters after a capital for a part of it. */
export function withShortWordsApart(key: string): string {
  if (key === key.toLowerCase()) return key;
  return key.replace(/(?<=[A-Z])(?=(?:In|By|To|Of|On|Or|At|Up|If)(?![a-z]))/g, '-');
}

function hyphenate(key: string): string {
  // Unicode's classes take most of a millisecond to load, and nearly every key is ASCII.
  const [upper, lower] = /^[ -~]*$/.test(key) ? ['[A-Z]', '[a-z]'] : ['\\p{Lu}', '\\p{Ll}'];
  const wordStart = `(?<!^|[_.-]|${upper})(?=${upper})|(?<=${upper})(?=${upper}${lower}{2})`;
  return key.replace(new RegExp(wordStart, 'gu'), '-');
}

/** `dry-run` as `dryRun`. */
export const camelCase = (name: string) =>
  name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());

const TYPEABLE = /^(?!-)[^\s\0-\x1f\x7f-\x9f]+$/;

/** Whether a name is one word that no parser takes for a flag. */
export function isTypeable(name: unknown): name is string {
  return typeof name === 'string' && TYPEABLE.test(name);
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

export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a word has a flag's form. A lone dash and a negative number do not. */
export function isFlagWord(word: string): boolean {
  return word.length > 1 && word[0] === '-' && !DECIMAL.test(word);
}
