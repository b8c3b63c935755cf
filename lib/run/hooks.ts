import type { Context } from '../contracts/context.js';
import type { CommanderOptions } from '../contracts/options.js';
import { STATE } from '../define/state.js';
import type { Run } from './run.js';
import { type Ending, attempt, combine, endingOf } from './status.js';

type Action = (ctx: Context) => unknown;

/** Runs the action inside the hooks of the commanders from `depth` down. */
export async function runWithHooks(run: Run, action: Action, depth = 0): Promise<Ending> {
  const { commanders, last } = run.trail;
  const options = last.command.builtin ? undefined : commanders[depth]?.[STATE].options;
  if (!options) return run.withHelp(await attempt(() => action(run.contextAt())));
  const inner = () => runWithHooks(run, action, depth + 1);
  const hasHooks = options.before !== undefined || options.after !== undefined;
  return hasHooks ? run.withHelp(await around(inner, options, run.contextAt(depth), run)) : inner();
}

async function around(
  inner: () => Promise<Ending>,
  hooks: CommanderOptions,
  ctx: Context,
  run: Run,
): Promise<Ending> {
  const before = await attempt(async () => void (await hooks.before?.(ctx)));
  if (before.errors.length) return before;

  // A lower context may fail to be made, as when a default cannot be expanded.
  const ended = run.interruption() ? before : await inner().catch(endingOf);
  const { errors } = ended;
  const status = run.interruption()?.status ?? ended.status;
  const outcome = errors.length ? { status, error: errors[0] } : { status };
  const after = await attempt(async () => void (await hooks.after?.(ctx, outcome)));
  return combine({ status, errors }, after);
}
