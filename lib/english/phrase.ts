import type { Entry, Phrase, Text } from '../shared/phrases.js';

/** Wherever an entry takes a string, another phrase may stand. */
type Given<T> = T extends string ? Text : T extends readonly string[] ? readonly Text[] : T;

/** What follows the key of an entry: its values, if it takes any. */
export type ValuesFor<E> = E extends (values: infer V) => string
  ? [values: { readonly [Name in keyof V]: Given<V[Name]> }]
  : [];

/** Makes the phrases of one part of the catalogue. */
export type PhraseMaker<Part> = <Key extends keyof Part & string>(
  key: Key,
  ...values: ValuesFor<Part[Key]>
) => Phrase;

// Each maker calls this when it is used, and not as its file loads, so a build drops the unused parts.
export function phraseOf(
  part: Record<string, Entry>,
  key: string,
  [values = {}]: unknown[],
): Phrase {
  return { key, values: values as Phrase['values'], english: part[key]! };
}
