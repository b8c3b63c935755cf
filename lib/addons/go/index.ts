/**
 * The grammar, help and procedural API of Go's google/subcommands.
 *
 * @module subcommands/go
 */
import {
  type Command,
  Commander,
  type ExitStatus,
  type PluginCommand,
  type RunOptions,
} from 'subcommands';
import { state } from './state.js';
import { goStyle } from './style.js';

export { goParser } from './parser.js';
export { goStyle };

/** The commander behind the functions of this entry: in `goStyle`, named after the program. */
export const defaultCommander: Commander = (state.defaultCommander ??= new Commander(goStyle));

/** Adds a command to a group of `defaultCommander`. */
export function register(command: Command | PluginCommand, group = ''): void {
  defaultCommander.register(command, group);
}

/** Shows a flag, declared with `defaultCommander.addFlags`, in the overview. */
export function importantFlag(name: string): void {
  defaultCommander.importantFlag(name);
}

/** Runs `defaultCommander` as the program, by default on the process's arguments. See `main`. */
export function execute(
  argv?: readonly string[],
  options?: Omit<RunOptions, 'signal'>,
): Promise<ExitStatus> {
  return defaultCommander.main(argv, options);
}

/** The `help` builtin, to register. */
export function helpCommand(): Command {
  return defaultCommander.helpCommand();
}

/** The `flags` builtin, to register. */
export function flagsCommand(): Command {
  return defaultCommander.flagsCommand();
}

/** The `commands` builtin, to register. */
export function commandsCommand(): Command {
  return defaultCommander.commandsCommand();
}
