import { dealias } from './alias.js';
import type { Command } from './command.js';

// Registered symbols, so that every copy of the package shares them.
export const LOAD: unique symbol = Symbol.for('subcommands.load');
export const PROGRESS: unique symbol = Symbol.for('subcommands.progress');

/** How far a lazy command has come. It is empty before the first load, and after a failed one. */
export interface Progress {
  loading?: Promise<Command>;
  loaded?: Command;
}

export interface LazyCommand extends Command {
  readonly [LOAD]?: () => Promise<Command>;
  readonly [PROGRESS]?: Progress;
}

/** The real command behind an alias or a lazy entry. */
export function loadCommand(entry: Command): Command | Promise<Command> {
  const command: LazyCommand = dealias(entry);
  return command[LOAD]?.() ?? command;
}
