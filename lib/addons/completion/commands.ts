import type { Commander } from 'subcommands';
import { type Candidate, type Typed, candidate, nameOrAliases } from './offer.js';

export async function commandNames(commander: Commander, typed: Typed): Promise<Candidate[]> {
  const { groups } = await commander.view([], { advanced: true });
  return groups
    .flatMap((group) => group.commands)
    .filter(({ name, command }) => !(commander.findCommand(name)?.deprecated ?? command.deprecated))
    .flatMap(({ name, aliases, synopsis }) =>
      nameOrAliases([name, ...aliases], typed).map((value) => candidate(value, synopsis)),
    );
}
