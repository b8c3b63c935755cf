import { COLOR_CODE, printable, withoutColor } from './text.js';

/** A text in one of an author's `styles`, less its padding. If that fails, the text is still said. */
export function inStyle(style: ((text: string) => string) | undefined, text: string): string {
  const bare = text.trim();
  if (!style || !bare) return text;
  try {
    const painted: unknown = style(bare);
    return typeof painted === 'string' ? text.replace(bare, () => painted) : text;
  } catch {
    return text;
  }
}

const PLAIN = /^[ -~]*$/;

/** Whether each character is ASCII and takes one column. */
export const isPlain = (text: string) => PLAIN.test(text);

/** An author's text, safe for a terminal. Its colours stay if wanted, and end with it. */
export function styled(text: string, color: boolean): string {
  if (isPlain(text)) return text;
  return color ? keepingColor(text) : printable(withoutColor(text));
}

function keepingColor(text: string): string {
  const parts = text.split(COLOR_CODE).map((part, at) => (at % 2 ? part : printable(part)));
  const isOpen = parts.length > 1 && !/\[(0?|2[2-9]|[34]9)m/.test(parts.at(-2)!);
  return parts.join('') + (isOpen ? '\x1b[0m' : '');
}
