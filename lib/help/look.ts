// The words and colours of one view. A view that was made by hand has English and the default colours.
import type { View } from '../contracts/help.js';
import type { Styles } from '../contracts/messages.js';
import { PHRASES, type Phrased, type Say, inEnglish, phraseBehind } from '../shared/phrases.js';
import { inStyle } from '../shared/terminal.js';

// A registered symbol, so that every copy of the package shares it.
export const LOOK: unique symbol = Symbol.for('subcommands.look');

export interface Look {
  readonly say: Say;
  readonly styles?: Styles | undefined;
}

export const lookOf = (view: View & { [LOOK]?: Look }): Look => view[LOOK] ?? { say: inEnglish };

const bold = (text: string) => `\x1b[1m${text}\x1b[22m`;
const cyan = (text: string) => `\x1b[36m${text}\x1b[39m`;

const ARGUMENT = /(<[^<>]+>)/g;
const FLAG = /(?<=^|[\s[|])--?[^\s=[\]|<]+/g;

const stylesOf = (view: View): Styles => (view.color && lookOf(view).styles) || {};

export function paintHeading(text: string, view: View): string {
  return view.color ? inStyle(stylesOf(view).heading ?? bold, text) : text;
}

export const paintNote = (text: string, view: View) => inStyle(stylesOf(view).note, text);

/** What a table lists. */
export type Listed = 'command' | 'flag' | 'argument';

export function paintLabel(label: string, listed: Listed, view: View): string {
  if (!view.color) return label;
  const { argument, [listed]: own } = stylesOf(view);
  if (!argument) return own ? inStyle(own, label) : cyan(label);
  const around = listed === 'argument' ? undefined : (own ?? cyan);
  return label
    .split(ARGUMENT)
    .map((part, at) => inStyle(at % 2 ? argument : around, part))
    .join('');
}

/** Each `<name>` in a text that help has made. */
export function paintArguments(text: string, view: View): string {
  const { argument } = stylesOf(view);
  return argument ? text.replace(ARGUMENT, (name) => inStyle(argument, name)) : text;
}

export function paintUsage(line: string, view: View): string {
  const { command, flag } = stylesOf(view);
  const path = view.path.join(' ');
  const start = `${line} `.startsWith(`${path} `) ? path : '';
  const rest = line.slice(start.length).replace(FLAG, (name) => inStyle(flag, name));
  return inStyle(command, start) + paintArguments(rest, view);
}

/** A definition of the library's with its texts in other words. Any other stays as it is. */
export function reworded<T extends object>(owner: T, say: Say): T {
  const changes = Object.entries((owner as Phrased)[PHRASES] ? owner : {}).flatMap(
    ([field, text]) => {
      const words = typeof text === 'string' ? say(phraseBehind(owner, field)) : text;
      return words === text ? [] : [[field, words] as const];
    },
  );
  return changes.length ? { ...owner, ...Object.fromEntries(changes) } : owner;
}
