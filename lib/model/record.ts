// What a run tells the runs that it starts.
import type { Commander } from '../commander.js';
import type { Context, RunOptions } from '../contracts/context.js';
import type { Settings } from './settings.js';
import type { Trail } from './trail.js';

// A registered symbol, so that every copy of the package shares it.
export const RUN: unique symbol = Symbol.for('subcommands.run');

/** What a context tells of its run. Other releases read it too, so it may only grow. */
export interface RunRecord {
  readonly trail: Trail;
  /** Its commanders, after those of the runs around it. */
  readonly commanders: readonly Commander[];
  /** The flags of all those commanders. */
  settings(): Settings;
  secrets(): readonly string[];
  /** Its signal, if reading that would not start to listen for Ctrl-C. */
  knownSignal(): AbortSignal | undefined;
  /** Whether that stream is the process's own, which this tells without opening it. */
  usesProcess?(stream: 'stdin' | 'stdout'): boolean;
  /** The run's own, for a builtin that reads the sources in its name. */
  readonly onWarning?: RunOptions['onWarning'];
}

/** The context that `parent` takes. One that was made by hand, or by an older copy, has no record. */
export type Parent = Omit<Context, 'flags' | 'args'>;

export interface Recorded {
  readonly [RUN]?: RunRecord;
}

export const recordOf = (parent?: Parent) => (parent as Recorded | undefined)?.[RUN];
