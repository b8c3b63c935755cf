import type { Commander } from '../commander.js';
import { dealias } from '../define/alias.js';
import type { Command } from '../define/command.js';
import { loadCommand } from '../define/load.js';
import type { CommandGroup } from '../define/registry.js';
import { STATE } from '../define/state.js';
import { byName, messageOf } from '../text.js';
import type { ListedCommand } from './view.js';

/** Every entry that may be listed, those of `alias` included, in order of registration. */
export async function listEntries(commander: Commander, advanced: boolean) {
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

/** One row for each command, with its aliases. A group that holds only aliases has no rows. */
export async function listGroups(
  commander: Commander,
  advanced: boolean,
): Promise<CommandGroup<ListedCommand>[]> {
  const { options } = commander[STATE];
  const inOrder = <T extends { name: string }>(items: T[]) =>
    options.sort === false ? items : items.sort(byName);
  const names = namesByCommand(commander);
  const groups = (await listEntries(commander, advanced)).map(({ name, entries }) => {
    const commands = entries
      .filter(({ entry }) => names.get(dealias(entry))![0] === entry.name)
      .map(({ entry, command }) => ({
        name: entry.name,
        aliases: names.get(dealias(entry))!.slice(1),
        synopsis: command.synopsis ?? '',
        command,
      }));
    return { name, commands: inOrder(commands) };
  });
  return inOrder(groups);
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
    return { ...command, synopsis: `(unavailable: ${messageOf(error)})` };
  }
}
