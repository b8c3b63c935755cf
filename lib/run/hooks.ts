import { ExitStatus } from '../errors.js';
import { STATE } from '../define/state.js';
import { type Context, createContext } from './context.js';
import type { Run } from './run.js';
import { interruptionOf, statusOfError, statusOfResult } from './status.js';

/** How a command ended, as an `after` hook is told. */
export interface Outcome {
  /** The status so far. */
  readonly status: ExitStatus;
  /** The first error that was thrown, if one was. */
  readonly error?: unknown;
}

type Action = (ctx: Context) => unknown;

/** Runs the action inside the hooks of the commanders from `depth` down. It keeps every error. */
export async function runWithHooks(run: Run, action: Action, depth = 0): Promise<ExitStatus> {
  const { commanders, last } = run.trail;
  for (; depth < commanders.length && !last.command.builtin; depth++) {
    const { options } = commanders[depth]![STATE];
    if (options.before !== undefined || options.after !== undefined)
      return runHooksAt(run, action, depth);
  }
  let status: ExitStatus = ExitStatus.Success;
  try {
    const result = await action(createContext(run));
    if (result !== undefined) status = statusOfResult(result, status);
  } catch (error) {
    status = fail(run, error);
  }
  return run.explaining ? awaitHelp(run, status) : status;
}

async function runHooksAt(run: Run, action: Action, depth: number): Promise<ExitStatus> {
  const { options } = run.trail.commanders[depth]![STATE];
  const ctx = createContext(run, depth);
  let status: ExitStatus = ExitStatus.Success;
  try {
    await options.before?.(ctx);
    status = interruptionOf(run)?.status ?? (await runWithHooks(run, action, depth + 1));
    status = interruptionOf(run)?.status ?? status;
    await options.after?.(ctx, run.errors.length ? { status, error: run.errors[0] } : { status });
  } catch (error) {
    const failure = fail(run, error);
    status ||= failure;
  }
  return awaitHelp(run, status);
}

/** A call of `ctx.explain` counts although nobody awaited it. */
async function awaitHelp(run: Run, status: ExitStatus): Promise<ExitStatus> {
  const failure = await run.explaining?.then(
    () => ExitStatus.Success,
    (error: unknown) => fail(run, error),
  );
  run.explaining = undefined;
  return status || (failure ?? status);
}

function fail(run: Run, error: unknown): ExitStatus {
  run.errors.push(error);
  return statusOfError(error);
}
