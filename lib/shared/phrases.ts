// A stage says what it has to say as a phrase: a catalogue's key, with named values. The words are put
// on last, in the run's language. A phrase is plain data, so it crosses copies of the package.
import type { Commander } from '../commander.js';
import type { Misspelling } from '../errors.js';
import type { Styles } from '../messages.js';
import type { FlagPair } from '../route/parser.js';

type Entry = string | ((values: never) => string);
type Value = number | Text | readonly Text[];

/** Entries by key. A program's own may lack any. */
export type Catalogue = Readonly<Record<string, Entry | undefined>>;

export interface Phrase {
  readonly key: string;
  readonly values: Readonly<Record<string, Value>>;
  /** The entry that serves when a catalogue has none. */
  readonly english: Entry;
}

/** A phrase, or words that are not the library's. */
export type Text = Phrase | string;

/** Puts a text into the words of one language. */
export type Say = (text: Text) => string;

/** Wherever an entry takes a string, another phrase may stand. */
type Given<T> = T extends string ? Text : T extends readonly string[] ? readonly Text[] : T;

/** What follows the key of an entry: its values, if it takes any. */
export type ValuesFor<E> = E extends (values: infer V) => string
  ? [values: { readonly [Name in keyof V]: Given<V[Name]> }]
  : [];

/** Gives the function that makes the phrases of one part of the English catalogue. */
export function phrasesOf<Part extends Record<string, Entry>>(part: Part) {
  return <Key extends keyof Part & string>(
    key: Key,
    ...[values]: ValuesFor<Part[Key]>
  ): Phrase => ({
    key,
    values: values ?? {},
    english: part[key]!,
  });
}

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

/** The texts that are there, each on a line of its own. */
export function inLines(texts: readonly (Text | undefined)[]): Text {
  return composed(
    texts.filter((text) => text !== undefined),
    (said) => said.filter(Boolean).join('\n'),
  );
}

/** A phrase's values, with a change to each text among them. */
export function mapValues({ values }: Phrase, change: (text: Text, name: string) => Text) {
  const changed = (value: Value, name: string): Value => {
    if (typeof value === 'number') return value;
    return Array.isArray(value)
      ? value.map((each: Text) => change(each, name))
      : change(value as Text, name);
  };
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, changed(value, name)]),
  );
}

// Registered symbols, so that the add-ons and every copy of the package share them.
export const PHRASES: unique symbol = Symbol.for('subcommands.phrases');
export const SPEAKER: unique symbol = Symbol.for('subcommands.speaker');

/** Something whose public fields are English, and which keeps the phrases behind them. */
export interface Phrased {
  readonly [PHRASES]?: readonly (readonly [english: string, phrase: Phrase])[];
}

/** The fields in English, to spread into a definition or a source's value. */
export function phrased<Field extends string>(
  fields: Record<Field, Phrase>,
): Record<Field, string> {
  const texts: Record<string, string> = {};
  const kept: [string, Phrase][] = [];
  for (const field in fields) kept.push([(texts[field] = inEnglish(fields[field])), fields[field]]);
  return Object.assign(texts, { [PHRASES]: kept });
}

/** The phrase behind a field's text. If someone has put other words there, those stay. */
export function phraseBehind(owner: object, text: string): Text {
  return (owner as Phrased)[PHRASES]?.find(([english]) => english === text)?.[1] ?? text;
}

/** A definition of the library's with its texts in other words. Any other stays as it is. */
export function reworded<T extends object>(owner: T, say: Say): T {
  const changes = Object.entries((owner as Phrased)[PHRASES] ? owner : {}).flatMap(
    ([field, text]) => {
      const words = typeof text === 'string' ? say(phraseBehind(owner, text)) : text;
      return words === text ? [] : [[field, words] as const];
    },
  );
  return changes.length ? { ...owner, ...Object.fromEntries(changes) } : owner;
}

/** How one run speaks. By default, the `commanders` are those that its line leads through. */
export interface Speaker {
  catalogue(
    commanders?: readonly Commander[],
  ): Catalogue | undefined | Promise<Catalogue | undefined>;
  styles(commanders?: readonly Commander[]): Styles | undefined;
  /** The flags on the line, one of which may turn colour off. */
  readonly pairs: readonly FlagPair[];
}

/** A run's context, or the options of a view that it asks for. One that was made by hand has no speaker. */
export interface Spoken {
  readonly [SPEAKER]?: Speaker | undefined;
}

export const speakerIn = (owner: object) => (owner as Spoken)[SPEAKER];

/** To spread into the options of a view. */
export const spokenBy = (speaker: Speaker | undefined): object => ({ [SPEAKER]: speaker });

/** For what only programs and programmers read. */
export const ENGLISH: Speaker = { catalogue: () => undefined, styles: () => undefined, pairs: [] };

/** Loads a run's catalogue, unless none of the `texts` that are to be said needs it. */
export async function sayFor(
  speaker?: Speaker,
  texts?: readonly (Text | undefined)[],
): Promise<Say> {
  const isNeeded = texts?.some((text) => typeof text === 'object') ?? true;
  const catalogue = isNeeded ? await speaker?.catalogue() : undefined;
  return (text) => sayIn(catalogue, text);
}

/** A source's `warn`, as the library gives it. One that a wrapper has replaced takes only English. */
export type Warn = ((message: string, misspelling?: Misspelling) => Promise<void>) & {
  readonly [PHRASES]?: (text: Text, misspelling?: Misspelling) => Promise<void>;
};

export function warnWith(warn: Warn, text: Text, ...misspelling: [Misspelling?]): Promise<void> {
  return warn[PHRASES]?.(text, ...misspelling) ?? warn(inEnglish(text), ...misspelling);
}
