import { ExitError, ExitStatus } from '../errors.js';
import { STATE } from '../state.js';
import { type Context, createContext } from './context.js';
import type { Run } from './run.js';
import { statusOfError, statusOfResult } from './status.js';

/** How a command ended, as an `after` hook is told. */
export interface Outcome {
  /** The status so far. */
  readonly status: ExitStatus;
  /** The first error that was thrown, if one was. */
  readonly error?: unknown;
}

/** Runs the action inside the hooks of the commanders above it, and keeps every error. */
export async function runWithHooks(run: Run, action: (ctx: Context) => unknown) {
  const { commanders, last } = run.trail;
  const errors: unknown[] = [];
  const entered: ((outcome: Outcome) => unknown)[] = [];
  let status: ExitStatus = ExitStatus.Success;
  const fail = (error: unknown) => {
    const interruption = interruptionOf(run);
    const isEcho = error === interruption || (error as Error | undefined)?.name === 'AbortError';
    errors.push(interruption && isEcho ? interruption : error);
    status ||= statusOfError(error);
  };
  const current = () => interruptionOf(run)?.status ?? status;

  try {
    for (let depth = 0; depth < commanders.length && !last.command.builtin; depth++) {
      const { options } = commanders[depth]![STATE];
      if (!options.before && !options.after) continue;
      const ctx = createContext(run, depth);
      await options.before?.(ctx);
      entered.unshift((outcome) => options.after?.(ctx, outcome));
      if (interruptionOf(run)) break;
    }
    if (!interruptionOf(run)) status = statusOfResult(await action(createContext(run)), status);
    await run.explaining;
  } catch (error) {
    fail(error);
  }
  for (const after of entered) {
    try {
      await after(errors.length ? { status: current(), error: errors[0] } : { status: current() });
    } catch (error) {
      if (!errors.includes(error)) fail(error);
    }
  }
  // Waits for help that nobody awaited, although the run has failed.
  await run.explaining?.catch((error: unknown) => errors.includes(error) || fail(error));
  return { status: current(), errors };
}

/** The reason of a signal that the run has read, when it carries a status. */
export function interruptionOf({ signal }: Run): ExitError | undefined {
  return signal?.reason instanceof ExitError ? signal.reason : undefined;
}
