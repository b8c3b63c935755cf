// A stage says what it has to say as a phrase: a catalogue's key, with named values. The words are put
// on last, in the run's language. A phrase is plain data, so it crosses copies of the package.

export type Entry = string | ((values: never) => string);
type Value = number | Text | readonly Text[];

/** Entries by key. A program's own may lack any. */
export type Catalogue = Readonly<Record<string, Entry | undefined>>;

export interface Phrase {
  readonly key: string;
  readonly values: Readonly<Record<string, Value>>;
  /** The entry that serves when a catalogue has none. */
  readonly english: Entry;
  /** Its values are not the library's words, so a secret may be among them. */
  readonly isForeign?: boolean;
}

/** A phrase, or words that are not the library's. */
export type Text = Phrase | string;

/** Puts a text into the words of one language. */
export type Say = (text: Text) => string;

/** A text in the words of a catalogue. An entry that is absent or fails gives English. */
export function sayIn(catalogue: Catalogue | undefined, text: Text): string {
  if (typeof text === 'string') return text;
  const values = mapValues(text, (each) => sayIn(catalogue, each));
  const use = (entry: Entry | undefined) =>
    typeof entry === 'function' ? entry(values as never) : entry;
  try {
    const words = use(catalogue?.[text.key]);
    if (typeof words === 'string') return words;
  } catch {
    // The user must still learn what was to be said.
  }
  return use(text.english)!;
}

/** A text in English. Every start says a few plain entries, and those need none of `sayIn`. */
export const inEnglish: Say = (text) =>
  typeof text === 'object' && typeof text.english === 'string'
    ? text.english
    : sayIn(undefined, text);

/** One text that is laid out from several once they are in words, as lines are. It is no entry. */
export function composed(
  texts: readonly Text[],
  layOut: (said: readonly string[]) => string,
): Text {
  if (texts.every((text) => typeof text === 'string')) return layOut(texts);
  return {
    key: '',
    values: { texts },
    english: (given: { texts: string[] }) => layOut(given.texts),
  };
}

/** Marks words that other code gave, or a file's name, so that a report masks them inside a phrase. */
export function foreign(text: Text): Text {
  if (typeof text !== 'string') return text;
  return {
    key: '',
    values: { text },
    english: (said: { text: string }) => said.text,
    isForeign: true,
  };
}

/** A phrase's values, with a change to each text among them. */
export function mapValues({ values }: Phrase, change: (text: Text) => Text) {
  const changed = (value: Value): Value => {
    if (typeof value === 'number') return value;
    return Array.isArray(value) ? value.map(change) : change(value as Text);
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, changed(value)]));
}

// A registered symbol, so that the add-ons and every copy of the package share it.
export const PHRASES: unique symbol = Symbol.for('subcommands.phrases');

/** Something whose public fields are English, and which keeps the phrase behind each. */
export interface Phrased {
  // Earlier releases read this list too, and wrote it without the field.
  readonly [PHRASES]?: readonly (readonly [english: string, phrase: Phrase, field?: string])[];
}

/** The fields in English, to spread into a definition or a source's value. */
export function phrased<Field extends string>(
  fields: Record<Field, Phrase>,
): Record<Field, string> {
  const texts: Record<string, string> = {};
  const kept: [string, Phrase, string][] = [];
  for (const field in fields)
    kept.push([(texts[field] = inEnglish(fields[field])), fields[field], field]);
  return Object.assign(texts, { [PHRASES]: kept });
}

/** The phrase behind a field, or else its text. If someone has put other words there, those stay. */
export function phraseBehind<Field extends string>(
  owner: { readonly [Name in NoInfer<Field>]?: string | undefined },
  field: Field,
): Text {
  const text = owner[field] ?? '';
  const kept = (owner as Phrased)[PHRASES]?.filter(([, , name = field]) => name === field);
  return kept?.find(([english]) => english === text)?.[1] ?? text;
}
