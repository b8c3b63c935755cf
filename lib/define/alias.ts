import type { Command } from './command.js';

/** Another name for a command, a commander or an alias, to register in any group. */
export function alias(name: string, command: Command): Command {
  return { name, synopsis: command.synopsis, aliasOf: dealias(command) };
}

export function dealias(command: Command): Command {
  return command.aliasOf ?? command;
}
