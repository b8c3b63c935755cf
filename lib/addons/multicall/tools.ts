import type { Commander } from 'subcommands';

/** Begins a first word that names the tool to run. */
export const OVERRIDE = '--multicall-command=';

/** The names and aliases of the listed commands, less the builtins. */
export async function toolNames(commander: Commander): Promise<string[]> {
  const { groups } = await commander.view([], { advanced: true });
  return groups
    .flatMap((group) => group.commands)
    .filter(({ command }) => !command.builtin)
    .flatMap(({ name, aliases }) => [name, ...aliases]);
}
