// What the keys of one section may be.
import { type Command, Commander, type NamedFlag, type Step } from 'subcommands';
import { commandNames } from '../../model/listing.js';
import { declaredFlag, spellingsOf, unlistedNamesOf } from '../../model/parameters.js';
import { toArray } from '../../shared/lists.js';
import { camelCase } from '../../shared/spelling.js';

export type Section = Record<string, unknown>;

/** Not `instanceof`, since under Jest a date may come from another realm. */
export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

export const isSection = (value: unknown): value is Section =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isDate(value);

/** The flags that a running command's section may set, also by a former name. */
export function flagsByKey({ accepted }: Step, settable: ReadonlySet<NamedFlag>) {
  return byKey(
    [...accepted].filter(
      ([, flag]) => !flag.standsFor?.isNegated && settable.has(declaredFlag(flag)),
    ),
  );
}

/** The flags that any command declares itself. A lazy one shows none. */
export function ownFlagsByKey(command: Command): Map<string, NamedFlag> {
  const spelled: [string, NamedFlag][] = [];
  try {
    // A commander works out the spellings.
    const owner = command instanceof Commander ? command : new Commander({ flags: command.flags });
    owner.visitAll((flag) => {
      for (const name of [...spellingsOf(flag), ...unlistedNamesOf(flag)])
        spelled.push([name, flag]);
    });
  } catch {
    // A wrong definition fails the runs of its own command, and no others.
  }
  return byKey(spelled);
}

function byKey(spelled: readonly (readonly [string, NamedFlag])[]): Map<string, NamedFlag> {
  return new Map([
    ...spelled.map(([, flag]) => [flag.key, flag] as const),
    ...spelled.map(([name, flag]) => [camelCase(name), flag] as const),
    ...spelled,
  ]);
}

/** The subcommands that may have a section inside this command's. */
export function commandsByKey(command: Command): Map<string, Command> {
  if (!(command instanceof Commander)) return new Map();
  const names = [
    ...commandNames(command as Commander),
    ...formerCommandNames(command as Commander),
  ];
  const spelled = names.map((name) => [name, command.findCommand(name)!] as const);
  return new Map([...spelled.map(([name, each]) => [camelCase(name), each] as const), ...spelled]);
}

function formerCommandNames(commander: Commander): string[] {
  const names: string[] = [];
  commander.visitCommands((_group, { formerly }) => names.push(...toArray(formerly)));
  return names;
}

/** The flags whose names go on from a key with a dot, as `db.host` does from `db`. */
export function flagsUnder(key: string, flags: ReadonlyMap<string, NamedFlag>): NamedFlag[] {
  return [...flags].filter(([name]) => name.startsWith(`${key}.`)).map(([, flag]) => flag);
}
