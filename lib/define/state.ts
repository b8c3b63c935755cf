import type { Commander } from '../commander.js';
import type { Command } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { CommanderOptions } from '../contracts/options.js';
import type { Registry } from './registry.js';

// A registered symbol, so that every copy of the package shares it.
export const STATE: unique symbol = Symbol.for('subcommands.state');

/** Where a view carries the default hooks, which a plugin's copy of the package may not have loaded. */
export const DEFAULT_HOOKS: unique symbol = Symbol.for('subcommands.hooks');

/** What a Commander shares with the stages. Other releases read it too, so it may only grow. */
export interface CommanderState {
  options: CommanderOptions;
  readonly registry: Registry;
  flags: { readonly list: readonly NamedFlag[] };
  readonly important: Set<NamedFlag>;
}

export function isCommander(command: Command): command is Commander {
  return STATE in command;
}

/** The option of the innermost commander that has it. */
export function inheritedOption<K extends keyof CommanderOptions>(
  commanders: readonly Commander[],
  option: K,
): CommanderOptions[K] {
  const owner = commanders.findLast((each) => each[STATE].options[option] !== undefined);
  return owner?.[STATE].options[option];
}
