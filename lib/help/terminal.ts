import type { Env, Writer } from '../io.js';
import { COLOR_CODE, printable, withoutColor } from '../shared/text.js';
import { readEnv } from '../shared/variables.js';

/** The width and colour that suit a writer. The variables mean what they mean to Node. */
export function terminalOf(out: Writer | undefined, env: Env) {
  const width = [out?.columns, Number(readEnv(env, 'COLUMNS'))].find((each) => each && each > 0);
  const forced = readEnv(env, 'FORCE_COLOR');
  const isOff =
    readEnv(env, 'NODE_DISABLE_COLORS') !== undefined ||
    readEnv(env, 'NO_COLOR') ||
    readEnv(env, 'TERM') === 'dumb';
  const color =
    forced === undefined ? Boolean(out?.isTTY) && !isOff : /^(|1|2|3|true)$/.test(forced);
  return { width: width ?? 80, color };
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
