import type { Commander } from 'subcommands';

/** The names and aliases of the listed commands, less the builtins. */
export async function toolNames(commander: Commander): Promise<string[]> {
  const { groups } = await commander.view([], { advanced: true });
  return groups
    .flatMap((group) => group.commands)
    .filter(({ command }) => !command.builtin)
    .flatMap(({ name, aliases }) => [name, ...aliases]);
}
