import type { Guess } from '../route/guess.js';
import type { FuzzyOptions, Matcher } from '../route/matcher.js';
import type * as OnDemand from './on-demand.js';

let loading: Promise<typeof OnDemand> | undefined;

/** Loads all that only a person's mistake or question needs. This is the core's one `import()`. */
export function onDemand(): Promise<typeof OnDemand> {
  return (loading ??= import('./on-demand.js'));
}

export const guess: Guess = async (trail, word) => (await onDemand()).guess(trail, word);

/** Tries the name in another case, then a prefix, a prefix in another case, and a safe typo. */
export function fuzzyMatcher(options?: FuzzyOptions): Matcher {
  const match: Matcher = async (word, candidates) =>
    (await onDemand()).fits(word, candidates, options);
  return Object.assign(match, { careful: options?.careful });
}
