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
export function inLine(word: string): string {
  return printable(shorten(word, MAX_WORD).replaceAll('\n', '\\n').replaceAll('\t', '\\t'));
}

export const quote = (word: string) => `"${inLine(word)}"`;

/** A text as it stands between the quotes of a JSON string. */
export const inJson = (text: string) => JSON.stringify(text).slice(1, -1);

/** A value as JSON, with each bigint as text. */
export function jsonText(value: unknown, indent?: number): string {
  const plain = (_key: string, each: unknown) => (typeof each === 'bigint' ? `${each}` : each);
  return JSON.stringify(value, plain, indent);
}
