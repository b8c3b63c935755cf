import { dealias } from './alias.js';
import type { Command } from './command.js';

// A registered symbol, because the files that load on demand have their own copy of this one.
export const LOAD: unique symbol = Symbol.for('subcommands.load');

export interface LazyCommand extends Command {
  readonly [LOAD]?: () => Promise<Command>;
}

/** The real command behind an alias or a lazy entry. */
export function loadCommand(entry: Command): Command | Promise<Command> {
  const command: LazyCommand = dealias(entry);
  return command[LOAD]?.() ?? command;
}
