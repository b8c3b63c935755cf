import type { Context } from '../contracts/context.js';
import type { Run } from './run.js';

/**
 * The context of a `hook` that runs before the flags are settled. It creates no key's value, and
 * never starts to listen for Ctrl-C.
 */
export function quietContext(run: Run, hook: string): Context {
  const ctx = run.contextAt();
  const get: Context['get'] = (what) =>
    'type' in what ? ctx.get(what) : (run.keys.getGiven(what, hook) as never);
  const signal = run.knownSignal() ?? new AbortController().signal;
  return Object.defineProperties({} as Context, {
    ...Object.getOwnPropertyDescriptors(ctx),
    ...Object.getOwnPropertyDescriptors({ get, signal }),
  });
}
