import type { Commander } from '../commander.js';
import { dealias } from '../define/alias.js';
import type { Command } from '../define/command.js';
import { loadCommand } from '../define/load.js';
import type { CommandGroup } from '../define/registry.js';
import { STATE } from '../define/state.js';
import { byName, messageOf, printable } from '../text.js';
import { deprecationNote, present } from './labels.js';
import type { ListedCommand } from './view.js';

/** Every entry that may be listed, those of `alias` included, in order of registration. */
async function listEntries(commander: Commander, advanced: boolean) {
  const { registry } = commander[STATE];
  const isListed = (command: Command) => !command.hidden && (advanced || !command.advanced);
  const groups = [];
  for (const [name, entries] of registry.groups) {
    const listed = await Promise.all(
      entries
        .filter((entry) => isListed(dealias(entry)))
        .map(async (entry) => ({ entry, command: await summarize(dealias(entry)) })),
    );
    groups.push({ name, entries: listed.filter(({ command }) => isListed(command)) });
  }
  return groups.filter(({ entries }) => entries.length);
}

/**
 * The names of the listed entries, and one row for each command with its aliases. A group that
 * holds only aliases has no rows.
 */
export async function listCommands(commander: Commander, advanced: boolean) {
  const { options } = commander[STATE];
  const inOrder = <T extends { name: string }>(items: T[]) =>
    options.sort === false ? items : items.sort(byName);
  const namesOf = namesByCommand(commander);
  const byDefault = commander.findCommand(options.defaultCommand ?? '');
  const toRow = (entry: Command, command: Command): ListedCommand => {
    const isDefault = dealias(entry) === byDefault;
    const deprecated = dealias(entry).deprecated ?? command.deprecated;
    return {
      name: entry.name,
      aliases: namesOf.get(dealias(entry))!.slice(1),
      synopsis: command.synopsis ?? '',
      notes: present([isDefault && 'default', deprecationNote(deprecated)]),
      command,
    };
  };

  const listed = await listEntries(commander, advanced);
  const groups = listed.map(({ name, entries }): CommandGroup<ListedCommand> => {
    const commands = entries
      .filter(({ entry }) => namesOf.get(dealias(entry))![0] === entry.name)
      .map(({ entry, command }) => toRow(entry, command));
    return { name, commands: inOrder(commands) };
  });
  const names = listed.flatMap(({ entries }) => entries.map(({ entry }) => entry.name));
  return { groups: inOrder(groups), names };
}

// Kept until the next registration, or describing a whole tree would take commands² steps.
const knownNames = new WeakMap<Commander, { size: number; names: Map<Command, string[]> }>();

/** Each command's names, with the canonical one first. */
export function namesByCommand(commander: Commander): ReadonlyMap<Command, readonly string[]> {
  const { commands } = commander[STATE].registry;
  const known = knownNames.get(commander);
  if (known?.size === commands.size) return known.names;
  const names = new Map<Command, string[]>();
  for (const [name, command] of commands) {
    const others = names.get(command) ?? [];
    names.set(command, name === command.name ? [name, ...others] : [...others, name]);
  }
  knownNames.set(commander, { size: commands.size, names });
  return names;
}

/** Loads a command only for a missing synopsis. One that fails must not take the list with it. */
async function summarize(command: Command): Promise<Command> {
  try {
    return command.synopsis === undefined ? await loadCommand(command) : command;
  } catch (error) {
    return { ...command, synopsis: `(unavailable: ${printable(messageOf(error))})` };
  }
}
