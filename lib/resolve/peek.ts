// Loaded on demand, for completion.
import type { NamedFlag } from '../define/declare.js';
import type { Env } from '../io.js';
import type { Trail } from '../route/trail.js';
import type { Outside, Resolved } from './resolve.js';
import { valuesAt } from './settings.js';

type Resolve = (recover: Outside['recover']) => Promise<Resolved>;

/** The values of all the flags on a trail, by key, less those whose text is bad. */
export async function peek(trail: Trail, env: Env, resolve: Resolve) {
  const bad = new Set<NamedFlag | undefined>();
  const { settings } = await resolve((flag) => () => void bad.add(flag));
  // Of two flags with one key, the lower wins.
  const flags = new Map(trail.steps.flatMap((step) => [...step.byKey]));
  const byKey = new Map([...flags].filter(([, flag]) => !bad.has(flag)));
  return valuesAt({ byKey }, settings, env);
}
