import type { Commander } from '../commander.js';
import { DefinitionError } from '../errors.js';
import type { FuzzyOptions, Matcher } from '../route/matcher.js';
import { DEFAULT_HOOKS, type ExplainHooks } from './hooks.js';
import type * as OnDemand from './on-demand.js';
import type { View } from './view.js';

let loading: Promise<typeof OnDemand> | undefined;
let loaded: typeof OnDemand | undefined;

/** Loads all that only a person's mistake or question needs. This is the core's one `import()`. */
export function onDemand(): Promise<typeof OnDemand> {
  return (loading ??= import('./on-demand.js').then((module) => (loaded = module)));
}

/** The hook of a commander that was given none: its parent's in each view, or the default. */
export function inheritedHook(commander: Commander, name: keyof ExplainHooks) {
  return (...given: unknown[]): void => {
    const view = given[name === 'explain' ? 1 : 2] as View & { [DEFAULT_HOOKS]?: ExplainHooks };
    const parent = view.commanders[view.commanders.indexOf(commander) - 1];
    const hooks = parent ?? view[DEFAULT_HOOKS] ?? loaded?.layout;
    if (!hooks) throw new DefinitionError(commander.name, 'await view() first, which loads help');
    return (hooks[name] as (...given: unknown[]) => void)(...given);
  };
}

/** Tries the name in another case, then a prefix, a prefix in another case, and a safe typo. */
export function fuzzyMatcher(options?: FuzzyOptions): Matcher {
  const match: Matcher = async (word, candidates) =>
    (await onDemand()).matchCandidates(word, candidates, options);
  return Object.assign(match, { careful: options?.careful });
}
