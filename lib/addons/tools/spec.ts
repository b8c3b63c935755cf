// What `defineTool` leaves on a command for `listTools`, and what a call leaves for the command.
import type { Command, StandardSchema } from 'subcommands';
import type { Effect } from './types.js';

// A registered symbol, so that every copy of the package shares it.
export const TOOL: unique symbol = Symbol.for('subcommands.tool');

export interface ToolSpec {
  readonly effect: Effect;
  readonly output: StandardSchema | undefined;
}

export type ToolCommand = Command & { readonly [TOOL]?: ToolSpec };

/** The fields of a call's entry under `CALL`. Only the tool that was called reports to it. */
export interface Caller {
  readonly spec: ToolSpec;
  onStart(ctx: object): void;
  onResult(json: string): void;
}
