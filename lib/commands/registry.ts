import { DefinitionError } from '../errors.js';
import { toArray } from '../many.js';
import { STATE, isCommander } from '../state.js';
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
  /** The names of each command, in order of registration. */
  readonly names = new Map<Command, readonly string[]>();
  readonly #nested: Registry[] = [];

  add(entry: Command, group: string, owner: string): void {
    if (!isCommand(entry)) throw new DefinitionError(owner, 'register() needs a named command');
    const names = entry.aliases ? [entry.name, ...toArray(entry.aliases)] : [entry.name];
    names.forEach((name, index) => {
      if (!isTypeable(name)) {
        throw new DefinitionError(owner, `command name ${quote(String(name))} cannot be typed`);
      }
      if (this.commands.has(name) || names.indexOf(name) < index) {
        throw new DefinitionError(owner, `command name ${quote(name)} is used twice`);
      }
    });
    const command = dealias(entry);
    if (isCommander(command)) {
      const { registry } = command[STATE];
      if (registry.#reaches(this)) {
        throw new DefinitionError(owner, `registering ${quote(entry.name)} makes a cycle`);
      }
      this.#nested.push(registry);
    }
    for (const name of names) this.commands.set(name, command);
    this.names.set(command, this.names.get(command)?.concat(names) ?? names);
    const entries = this.groups.get(group);
    if (entries) entries.push(entry);
    else this.groups.set(group, [entry]);
  }

  /** The name of a command here: its own, unless only an alias of it is registered. */
  nameOf(command: Command): string {
    if (this.commands.get(command.name) === command) return command.name;
    return this.names.get(command)?.[0] ?? command.name;
  }

  #reaches(target: Registry): boolean {
    const below = new Set<Registry>([this]);
    for (const registry of below) for (const child of registry.#nested) below.add(child);
    return below.has(target);
  }
}
