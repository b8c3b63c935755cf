import type { Env, Writer } from '../io.js';
import type { FlagPair } from '../route/parser.js';
import { spellingsOf } from './parameters.js';
import { COLOR_CODE, printable, withoutColor } from './text.js';
import { readEnv } from './variables.js';

/** The width and colour that suit a writer and a line's flags. The variables mean what they mean to Node. */
export function terminalOf(out: Writer | undefined, env: Env, pairs: readonly FlagPair[]) {
  const width = [out?.columns, Number(readEnv(env, 'COLUMNS'))].find((each) => each && each > 0);
  const forced = readEnv(env, 'FORCE_COLOR');
  const isOff =
    readEnv(env, 'NODE_DISABLE_COLORS') !== undefined ||
    readEnv(env, 'NO_COLOR') ||
    readEnv(env, 'TERM') === 'dumb';
  const color =
    forced === undefined ? Boolean(out?.isTTY) && !isOff : /^(|1|2|3|true)$/.test(forced);
  return { width: width ?? 80, color: color && !turnsColorOff(pairs) };
}

/** Whether a line has `--no-color`, `--color=false` or `--color=never`, and no later `--color`. */
function turnsColorOff(pairs: readonly FlagPair[]): boolean {
  const use = pairs.findLast(({ flag }) => spellingsOf(flag).includes('color'));
  return Boolean(use?.isNegated) || /^(never|0|f|false|no|off)$/i.test(use?.text ?? '');
}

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
