// In the core, only this folder touches `process`. All else gets what it needs of it from here.
import type { Env, Reader, Writer } from '../contracts/io.js';
import { isEval } from '../shared/node-options.js';

/** The process's streams and environment. Node opens a stream when it is first read from here. */
export const host: { stdin: Reader; stdout: Writer; stderr: Writer; env: Env } = process;

export function programName(): string {
  return (!isEval(process.execArgv) && process.argv[1]?.split(/[\\/]/).pop()) || 'program';
}

/** What a run leaves with the process, in case that ends first. */
export interface Guard {
  /** Calls `cleanUp` at the process's end, and prints the errors that it gives under `name`. */
  hold(name: string, cleanUp: () => readonly unknown[]): { release(): void };
  /** Keeps these texts out of what is printed at the process's end. */
  hide(secrets: readonly string[]): void;
  /** Settles once no signal can be waiting for a listener that has been released. */
  released(): Promise<void> | undefined;
}

// All copies of the package share one, or each would take the other's listeners for the program's.
const GUARD: unique symbol = Symbol.for('subcommands.guard');
const shared = globalThis as { [GUARD]?: Guard };

/** There is none until `main()` has been called, since `execute` leaves the process alone. */
export const guardOfProcess = () => shared[GUARD];

export const installGuard = (guard: Guard) => (shared[GUARD] ??= guard);
