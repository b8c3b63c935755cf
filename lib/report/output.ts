// The form of what a run writes on stderr.
import { sayFor, terminalOf } from '../model/speaker.js';
import type { Trail } from '../model/trail.js';
import type { Run } from '../run/run.js';
import { type Text, composed, mapValues } from '../shared/phrases.js';
import { inStyle } from '../shared/terminal.js';
import { printable } from '../shared/text.js';

/** The longest usage error or warning that is printed whole. */
export const MAX_MESSAGE = 2000;

/** The path that a message starts with. The user typed no default command's name. */
export function typedPath({ shown, parent, last }: Trail): readonly string[] {
  return last.isDefault ? typedPath(parent!) : shown;
}

/** The same, or `startedAs` for a multicall tool that failed to load and so has no step. */
export function pathOf(trail: Trail): readonly string[] {
  return !trail.parent && trail.startedAs ? [trail.startedAs] : typedPath(trail);
}

/** Some lines in the run's language, after the path, and safe for a terminal. */
export async function output(
  run: Run,
  role: 'error' | 'warning',
  path: readonly string[],
  ...lines: (Text | undefined)[]
): Promise<string> {
  const say = await sayFor(run.speaker, lines);
  const said = lines.map((line) => line && say(line)).filter(Boolean);
  const text = `${printable(`${path.join(' ')}: ${said.join('\n')}`)}\n`;
  const style = run.speaker.styles()?.[role];
  const hasColor = style && terminalOf(run.stderr, run.env, run.speaker.pairs).color;
  return hasColor ? text.replace(/^.*/, (first) => inStyle(style, first)) : text;
}

/** The texts that are there, each on a line of its own. */
export function inLines(texts: readonly (Text | undefined)[]): Text {
  return composed(
    texts.filter((text) => text !== undefined),
    (said) => said.filter(Boolean).join('\n'),
  );
}

export type Mask = (text: string) => string;

/** The library's own words are never masked. Foreign ones are, wherever they stand. */
export function masked(text: Text, mask: Mask): Text {
  if (typeof text === 'string') return mask(text);
  const maskValue = (value: Text) =>
    typeof value === 'string' && !text.isForeign ? value : masked(value, mask);
  return { ...text, values: mapValues(text, maskValue) };
}
