// The guessing that a commander does unless it is `strict`.
import type { Candidate, FuzzyOptions } from '../contracts/matcher.js';
import { isSafeTypo, isWithinOneEdit } from '../route/typo.js';

/** Tries the name in another case, then a prefix, then a typo. */
export function defaultMatches(
  word: string,
  candidates: readonly Candidate[],
  { minPrefix = 1, typos = true }: FuzzyOptions = {},
): Candidate[] {
  const sameName = inAnotherCase(word, candidates);
  if (sameName.length) return sameName;

  // A word that may have been meant for an `exact` command must run no other.
  const guarded = candidates.filter(
    ({ name, command }) => command.exact && (begins(word, name) || isSafeTypo(word, name)),
  );
  const begun = begunBy(word, candidates);
  if (begun.length && word.length >= minPrefix) return [...begun, ...guarded];

  const near = typos ? candidates.filter(({ name }) => isWithinOneEdit(word, name)) : [];
  return near.some(({ name }) => isSafeTypo(word, name)) ? [...near, ...guarded] : [];
}

export function inAnotherCase(word: string, candidates: readonly Candidate[]): Candidate[] {
  const folded = word.toLowerCase();
  return candidates.filter(({ name }) => name.toLowerCase() === folded);
}

export function begins(word: string, name: string): boolean {
  return name.toLowerCase().startsWith(word.toLowerCase());
}

/** The candidates that a word is a prefix of: those in its own case, if there are any. */
export function begunBy(word: string, candidates: readonly Candidate[]): Candidate[] {
  const begun = candidates.filter(
    ({ name, command }) => (command.exact || !command.hidden) && begins(word, name),
  );
  const sameCase = begun.filter(({ name }) => name.startsWith(word));
  return sameCase.length ? sameCase : begun;
}
