import { english } from 'subcommands/messages';

/** Every entry is a mark and its values, so that English inside a value shows too. */
export const marks = Object.fromEntries(
  Object.keys(english).map((key) => [
    key,
    (values) => `§ ${Object.values(values).flat().join(' ')} §`,
  ]),
);

/** The names and placeholders that no catalogue changes. */
const NAMES = 'help h advanced version flags commands subcommand args value no true false'.split(
  ' ',
);

/** The words in Latin letters that are neither such a name nor in the program's `own` texts. */
export function strayWords(output, ...own) {
  const wordsOf = (text) => text.toLowerCase().match(/[a-z]{2,}/g) ?? [];
  const known = new Set([...NAMES, ...own.flat().flatMap(wordsOf)]);
  return wordsOf(output).filter((word) => !known.has(word));
}
