/** A flag's name with its dashes. */
export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** `dryRun` as `dry-run`, and `baseURLPath` as `base-url-path`. A single letter keeps its case. */
export function kebabCase(key: string): string {
  return key.length === 1 || key === key.toLowerCase() ? key : hyphenate(key).toLowerCase();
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

export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a word has a flag's form. A lone dash and a negative number do not. */
export function isFlagWord(word: string): boolean {
  return word.length > 1 && word[0] === '-' && !DECIMAL.test(word);
}
