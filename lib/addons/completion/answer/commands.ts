import type { Command, Commander, ListedCommand } from 'subcommands';
import { offeredCommands } from '../../../model/listing.js';
import { spokenBy } from '../../../model/speaker.js';
import { byName } from '../../../shared/lists.js';
import { phraseBehind } from '../../../shared/phrases.js';
import type { Line } from './line.js';
import { type Candidate, type Typed, candidate, nameOrAliases } from './offer.js';

/** The names of a commander's subcommands that fit what was typed. */
export async function subcommandNames(
  commander: Commander,
  typed: Typed,
  { speaker }: Line,
): Promise<Candidate[]> {
  const commands = asRegistered(commander);
  // Only help can load a lazy command for its synopsis, and most answers need not load help.
  const listed = commands.every(({ command }) => command.synopsis !== undefined)
    ? commands
    : offeredCommands(await commander.view([], { advanced: true, ...spokenBy(speaker) }));
  return listed.flatMap(({ name, aliases, command }) =>
    nameOrAliases([name, ...aliases], typed).map((value) =>
      candidate(value, phraseBehind(command, 'synopsis')),
    ),
  );
}

/** Each command that is neither hidden nor deprecated, with all its names. Nothing is loaded. */
function asRegistered(commander: Commander): ListedCommand[] {
  const namesOf = new Map<Command, string[]>();
  commander.visitCommands((_group, { name, aliases = [], aliasOf }) => {
    const command = commander.findCommand(name)!;
    if (command.hidden || command.deprecated) return;
    const earlier = namesOf.get(command) ?? [];
    namesOf.set(command, aliasOf ? earlier.concat(name, aliases) : [name].concat(aliases, earlier));
  });
  return Array.from(namesOf, ([command, [name = '', ...aliases]]) => ({
    name,
    aliases,
    synopsis: command.synopsis ?? '',
    command,
  })).sort(byName);
}
