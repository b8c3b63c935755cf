import { type Command, Commander, type NamedFlag } from 'subcommands';
import { type Section, commandsByKey, flagsUnder, isSection, ownFlagsByKey } from './keys.js';

export type Entry = [key: string, value: unknown];

/** What the keys of a section can name. */
export interface Names {
  readonly flags: ReadonlyMap<string, NamedFlag>;
  readonly commands: ReadonlyMap<string, Command>;
}

/**
 * A section's keys and values, with `db: { host }` as `db.host` where a flag is so spelled. Those
 * come first, so that a key written in full beats them.
 */
export function entriesOf(section: Section, { flags, commands }: Names): Entry[] {
  const isGroup = (key: string, value: unknown): value is Section =>
    isSection(value) && flagsUnder(key, flags).length > 0;
  const flatten = (key: string, value: unknown): Entry[] =>
    isGroup(key, value)
      ? Object.entries(value).flatMap(([inner, each]) => flatten(`${key}.${inner}`, each))
      : [[key, value]];

  const dotted: Entry[][] = [];
  const plain: Entry[] = [];
  for (const [key, value] of Object.entries(section)) {
    const command = commands.get(key);
    if (!isGroup(key, value)) plain.push([key, value]);
    else if (!command) dotted.push(flatten(key, value));
    else {
      // The object is also a command's section, and that command has the first claim on each key.
      const isForFlag = ([inner, each]: Entry) =>
        (flags.has(`${key}.${inner}`) || isGroup(`${key}.${inner}`, each)) &&
        !flags.has(inner) &&
        !mayUse(command, inner);
      const entries = Object.entries(value);
      dotted.push(flatten(key, Object.fromEntries(entries.filter(isForFlag))));
      plain.push([key, Object.fromEntries(entries.filter((entry) => !isForFlag(entry)))]);
    }
  }
  return [...dotted.flat(), ...plain];
}

function mayUse(command: Command, key: string): boolean {
  const mayBeLazy = !(command instanceof Commander) && !command.run;
  return mayBeLazy || ownFlagsByKey(command).has(key) || commandsByKey(command).has(key);
}
