import { STATE } from '../define/state.js';
import type { ExitStatus } from '../errors.js';
import type { Context } from './context.js';
import type { Run } from './run.js';
import { type Ending, attempt, combine } from './status.js';

/** How a command ended, as an `after` hook is told. */
export interface Outcome {
  /** The status so far. */
  readonly status: ExitStatus;
  /** The first error that was thrown, if one was. */
  readonly error?: unknown;
}

type Work = () => Promise<Ending>;

/** Runs the action inside the hooks of every commander above it. */
export function runWithHooks(run: Run, action: (ctx: Context) => unknown): Promise<Ending> {
  const { commanders, last } = run.trail;
  const innermost: Work = async () =>
    combine(await attempt(() => action(run.contextAt())), await run.helpPrinted());
  if (last.command.builtin) return innermost();
  return commanders.reduceRight((inner, _each, depth) => wrap(inner, run, depth), innermost)();
}

/** Puts one commander's hooks around the work below it. */
function wrap(inner: Work, run: Run, depth: number): Work {
  const { options } = run.trail.commanders[depth]![STATE];
  if (options.before === undefined && options.after === undefined) return inner;
  return async () => {
    const ctx = run.contextAt(depth);
    const before = await attempt(async () => void (await options.before?.(ctx)));
    if (before.errors.length) return combine(before, await run.helpPrinted());

    const ended = run.interruption() ? before : await inner();
    const { errors } = ended;
    const status = run.interruption()?.status ?? ended.status;
    const outcome = errors.length ? { status, error: errors[0] } : { status };
    const after = await attempt(async () => void (await options.after?.(ctx, outcome)));
    return combine(combine({ status, errors }, after), await run.helpPrinted());
  };
}
