import type { Commander } from '../commander.js';
import type { Command } from './command.js';
import type { Registry } from './registry.js';
import type { FlagSet, NamedFlag } from './declare.js';
import type { CommanderOptions } from './options.js';

// A registered symbol, because the files that load on demand have their own copy of this one.
export const STATE: unique symbol = Symbol.for('subcommands.state');

/** What a Commander shares with the modules that it delegates to. */
export interface CommanderState {
  options: CommanderOptions;
  readonly registry: Registry;
  flags: FlagSet;
  readonly important: Set<NamedFlag>;
}

export function isCommander(command: Command): command is Commander {
  return STATE in command;
}

/** The option of the innermost commander that has it. */
export function nearest<K extends keyof CommanderOptions>(
  commanders: readonly Commander[],
  option: K,
): CommanderOptions[K] {
  const owner = commanders.findLast((each) => each[STATE].options[option] !== undefined);
  return owner?.[STATE].options[option];
}
