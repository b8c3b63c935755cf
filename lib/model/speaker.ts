// The language and the colours of one run.
import type { Commander } from '../commander.js';
import type { Env, Writer } from '../contracts/io.js';
import type { Styles } from '../contracts/messages.js';
import type { FlagPair } from '../contracts/parser.js';
import { type Catalogue, type Say, type Text, sayIn } from '../shared/phrases.js';
import { spellingsOf } from './parameters.js';
import { readEnv } from './variables.js';

// A registered symbol, so that the add-ons and every copy of the package share it.
export const SPEAKER: unique symbol = Symbol.for('subcommands.speaker');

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
  return { width: width ?? 80, color: colorOnLine(pairs) ?? color };
}

/** What a line's last `--color` demands: `always`, or `never` in any of its forms. */
function colorOnLine(pairs: readonly FlagPair[]): boolean | undefined {
  const use = pairs.findLast(({ flag }) => spellingsOf(flag).includes('color'));
  if (use?.isNegated || /^(never|0|f|false|no|off)$/i.test(use?.text ?? '')) return false;
  return (use?.text ?? use?.flag.implicit) === 'always' || undefined;
}
