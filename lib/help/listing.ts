import type { Commander } from '../commander.js';
import type { Command, CommandGroup } from '../contracts/command.js';
import type { ListedCommand } from '../contracts/help.js';
import { dealias, loadCommand } from '../define/entry.js';
import { STATE } from '../define/state.js';
import { deprecation, phrase } from '../english/help.js';
import { wordsOf } from '../model/thrown.js';
import { byName, present } from '../shared/lists.js';
import { type Say, phraseBehind } from '../shared/phrases.js';
import { printable } from '../shared/text.js';

/**
 * The names of the listed entries, those of `alias` included, and one row for each command with its
 * aliases. A group that holds only aliases has no rows.
 */
export async function listCommands(
  commander: Commander,
  isListed: (command: Command) => boolean,
  say: Say,
) {
  const { options, registry } = commander[STATE];
  const inOrder = <T extends { name: string }>(items: T[]) =>
    options.sort === false ? items : items.sort(byName);
  const loaded = await loadForSynopses([...namesByCommand(commander).keys()].filter(isListed), say);
  // Asked again, since a command may have been registered meanwhile.
  const namesOf = namesByCommand(commander);
  const byDefault = commander.findCommand(options.defaultCommand ?? '');

  const groups: CommandGroup<Required<ListedCommand>>[] = [];
  const names: string[] = [];
  registry.groups.forEach((entries, group) => {
    const earlier = names.length;
    const commands: Required<ListedCommand>[] = [];
    for (const entry of entries) {
      const registered = dealias(entry);
      const command = loaded.get(registered) ?? registered;
      if (!isListed(registered) || !isListed(command)) continue;
      names.push(entry.name);
      const itsNames = namesOf.get(registered)!;
      if (itsNames[0] !== entry.name) continue;
      const deprecated = deprecation('deprecatedNote', registered.deprecated ?? command.deprecated);
      commands.push({
        name: entry.name,
        aliases: itsNames.slice(1),
        synopsis: say(phraseBehind(command, 'synopsis')),
        notes: present([registered === byDefault && phrase('defaultCommandNote'), deprecated]).map(
          say,
        ),
        command,
      });
    }
    if (names.length > earlier) groups.push({ name: group, commands: inOrder(commands) });
  });
  return { groups: inOrder(groups), names };
}

// Cached until the next registration, since describing a whole tree would be quadratic without it.
const knownNames = new WeakMap<Commander, { size: number; names: Map<Command, string[]> }>();

/** Each command's names, with the canonical one first. */
export function namesByCommand(commander: Commander): ReadonlyMap<Command, readonly string[]> {
  const { commands } = commander[STATE].registry;
  const known = knownNames.get(commander);
  if (known?.size === commands.size) return known.names;
  const names = new Map<Command, string[]>();
  commands.forEach((command, name) => {
    const others = names.get(command) ?? [];
    names.set(command, name === command.name ? [name].concat(others) : others.concat(name));
  });
  knownNames.set(commander, { size: commands.size, names });
  return names;
}

/** Loads the lazy commands that have no synopsis, and no others. */
async function loadForSynopses(
  commands: readonly Command[],
  say: Say,
): Promise<Map<Command, Command>> {
  const lacking = commands.filter(({ synopsis }) => synopsis === undefined);
  return new Map(
    await Promise.all(lacking.map(async (each) => [each, await tryLoad(each, say)] as const)),
  );
}

/** A command that fails to load must not take the list with it. */
async function tryLoad(command: Command, say: Say): Promise<Command> {
  try {
    return await loadCommand(command);
  } catch (error) {
    const reason = printable(say(wordsOf(error)));
    return { ...command, synopsis: say(phrase('unavailableSynopsis', { reason })) };
  }
}
