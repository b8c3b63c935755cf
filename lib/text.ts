import { MAX_WORD } from './limits.js';

// Controls other than tab and line feed, and the marks that break or reorder a line.
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Escapes whatever a terminal would obey. Tabs and line breaks stay. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
  });
}

/** Cuts the middle out of a long text, since a message has its cause at either end. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit / 2)}\u2026${text.slice(-limit / 2)}` : text;
}

/** A user's word, fit to stand in one line of a message. */
export function quote(word: string): string {
  const line = shorten(word, MAX_WORD).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return `"${printable(line)}"`;
}

/** What a thrown value says, whether or not it is an Error. */
export function messageOf(thrown: unknown): string {
  try {
    if (typeof thrown !== 'object' || thrown === null) return String(thrown);
    const { message, name } = thrown as Partial<Error>;
    return String(message || name || JSON.stringify(thrown));
  } catch {
    return 'an error that cannot be printed';
  }
}

/** Orders by code unit, so that output is the same in every locale. */
export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
