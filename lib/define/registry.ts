import { DefinitionError } from '../errors.js';
import { toArray } from '../many.js';
import { STATE, isCommander } from './state.js';
import { isTypeable, quote } from '../text.js';
import { dealias } from './alias.js';
import { type Command, isCommand } from './command.js';

/** The commands that were registered under one group name. */
export interface CommandGroup<Entry = Command> {
  /** The group's name; empty for the default group. */
  readonly name: string;
  /** Its commands. */
  readonly commands: readonly Entry[];
}

/** One commander's commands. */
export class Registry {
  /** Entries as they were registered, by group, both in order of registration. */
  readonly groups = new Map<string, Command[]>();
  /** Commands by every name and alias. */
  readonly commands = new Map<string, Command>();
  readonly #nested: Registry[] = [];

  add(entry: Command, group: string, owner: string): void {
    // The usual case is kept short, because every start goes through it for every command.
    const isPlain =
      isTypeable(entry?.name) && !(entry.aliases ?? entry.aliasOf ?? isCommander(entry));
    if (isPlain && !this.commands.has(entry.name)) this.commands.set(entry.name, entry);
    else this.#addNames(entry, owner);
    const entries = this.groups.get(group);
    if (entries) entries.push(entry);
    else this.groups.set(group, [entry]);
  }

  /** The name of a command here: its own, unless only an alias of it is registered. */
  nameOf(command: Command): string {
    if (this.commands.get(command.name) === command) return command.name;
    return [...this.commands.keys()].find((name) => this.commands.get(name) === command)!;
  }

  #addNames(entry: Command, owner: string): void {
    if (!isCommand(entry)) throw new DefinitionError(owner, 'register() needs a named command');
    const names = [entry.name, ...toArray(entry.aliases)];
    names.forEach((name, at) => {
      const isFree = !this.commands.has(name) && names.indexOf(name) === at;
      if (isTypeable(name) && isFree) return;
      const problem = isFree ? 'cannot be typed' : 'is used twice';
      throw new DefinitionError(owner, `command name ${quote(String(name))} ${problem}`);
    });
    const command = dealias(entry);
    if (isCommander(command)) this.#nest(command[STATE].registry, entry.name, owner);
    for (const name of names) this.commands.set(name, command);
  }

  #nest(child: Registry, name: string, owner: string): void {
    const below = new Set([child]);
    for (const registry of below) registry.#nested.forEach((each) => below.add(each));
    if (below.has(this))
      throw new DefinitionError(owner, `registering ${quote(name)} makes a cycle`);
    this.#nested.push(child);
  }
}
