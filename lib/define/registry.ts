import type { Command } from '../contracts/command.js';
import { DefinitionError } from '../contracts/errors.js';
import { quote } from '../shared/text.js';
import { isTypeable } from './check.js';
import { dealias, isNamedObject } from './entry.js';
import { STATE, isCommander } from './state.js';

/** One commander's commands. It is plain data, so that another copy of the package can read it. */
export interface Registry {
  /** Entries as they were registered, by group, both in order of registration. */
  readonly groups: Map<string, Command[]>;
  /** Commands by every name and alias. */
  readonly commands: Map<string, Command>;
  /** Commands by each former name. A commander from an older copy of the package lacks it. */
  readonly renamed?: Map<string, Command>;
}

/** Adds an entry, or throws and changes nothing. */
export function addEntry(registry: Registry, entry: Command, group: string, owner: string): void {
  if (!isNamedObject(entry)) throw new DefinitionError(owner, 'register() needs a named command');
  const { groups, commands } = registry;
  checkName(registry, entry.name, owner);
  const command = dealias(entry);
  if (isCommander(command) && reaches(command[STATE].registry, registry)) {
    throw nameError(owner, entry.name, 'makes a cycle');
  }
  if (entry.aliases || entry.formerly) addUnderEveryName(registry, entry, owner);
  else commands.set(entry.name, command);
  if (!groups.has(group)) groups.set(group, []);
  groups.get(group)!.push(entry);
}

function addUnderEveryName(registry: Registry, entry: Command, owner: string): void {
  const current = [entry.name].concat(entry.aliases || []);
  const names = current.concat(entry.formerly || []);
  names.forEach((name, at) => {
    checkName(registry, name, owner);
    if (names.indexOf(name) < at) throw nameError(owner, name, 'is used twice');
  });
  for (const name of current) registry.commands.set(name, dealias(entry));
  for (const name of names.slice(current.length)) registry.renamed!.set(name, dealias(entry));
}

function checkName({ commands, renamed }: Registry, name: string, owner: string): void {
  if (!isTypeable(name)) throw nameError(owner, name, 'cannot be typed');
  if (commands.has(name) || renamed!.has(name)) throw nameError(owner, name, 'is used twice');
}

function nameError(owner: string, name: unknown, problem: string): DefinitionError {
  return new DefinitionError(owner, `command name ${quote(String(name))} ${problem}`);
}

function reaches(top: Registry, wanted: Registry): boolean {
  const below = new Set([top]);
  for (const { commands } of below) {
    for (const command of commands.values()) {
      if (isCommander(command)) below.add(command[STATE].registry);
    }
  }
  return below.has(wanted);
}

/** The name of a command here: its own, unless only an alias of it is registered. */
export function nameIn({ commands }: Registry, command: Command): string {
  if (commands.get(command.name) === command) return command.name;
  return [...commands.keys()].find((name) => commands.get(name) === command)!;
}
