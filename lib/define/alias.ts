import type { PluginCommand } from '../compatible.js';
import type { Command } from './command.js';

/** Another name for a command, a commander or an alias, to register in any group. */
export function alias(name: string, command: Command | PluginCommand): Command {
  return { name, synopsis: command.synopsis, aliasOf: dealias(command as Command) };
}

export function dealias(command: Command): Command {
  return command.aliasOf ?? command;
}
