import { printable } from '../text.js';

/** A code that sets a colour or weight. In a `split`, the codes get the odd places. */
export const COLOR_CODE = /(\x1b\[[\d;:]*m)/g;

const PLAIN = /^[ -~]*$/;

/** Whether each character is ASCII and takes one column. */
export const isPlain = (text: string) => PLAIN.test(text);

export const withoutColor = (text: string) => text.replace(COLOR_CODE, '');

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
