// Makes any text safe to print.

/** The longest word that is echoed whole or compared for typos. */
export const MAX_WORD = 200;

/** A control character, or a mark that breaks or reorders a line. A terminal would obey it. */
export const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

/** A code that sets a colour or weight. In a `split`, the codes get the odd places. */
export const COLOR_CODE = /(\x1b\[[\d;:]*m)/g;

export const withoutColor = (text: string) => text.replace(COLOR_CODE, '');

/** Writes out each control character other than tab, as `\x1b` or `\u202e`. */
export function escapeControls(text: string): string {
  return text.replace(new RegExp(CONTROL, 'g'), (control) => {
    if (control === '\t') return control;
    const hex = control.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
  });
}

/** The same for a text of several lines, whose line breaks stay. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').split('\n').map(escapeControls).join('\n');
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

// A registered symbol, so that the add-ons and every copy of the package share it.
const OWN_WORDS = Symbol.for('subcommands.ownWords');

type Span = readonly [start: number, end: number];

/**
 * Marks an error as written by the library, whose own words are never masked. `typed` is where the
 * message holds a text of the user's that nothing has checked for secrets.
 */
export function inOwnWords(error: Error, typed: Span = [0, 0]): Error {
  return Object.defineProperty(error, OWN_WORDS, { value: { message: error.message, typed } });
}

/** The part of an error's message that may hold a secret: all of it, unless the library wrote it. */
export function foreignSpanOf(
  error: Error & { [OWN_WORDS]?: { message: string; typed: Span } },
): Span {
  const own = error[OWN_WORDS];
  // A handler may have changed the message.
  return own?.message === error.message ? own.typed : [0, error.message.length];
}
