import type { Candidate, FuzzyOptions } from './matcher.js';
import { isSafeTypo, isWithinOneEdit } from './typo.js';

/** The candidates of the first stage that has any: another case, a prefix, a typo. */
export function fuzzyFits(
  word: string,
  candidates: readonly Candidate[],
  { minPrefix = 1, typos = true }: FuzzyOptions = {},
): Candidate[] {
  const folded = word.toLowerCase();
  const sameName = candidates.filter(({ name }) => name.toLowerCase() === folded);
  if (sameName.length) return sameName;

  const begun = candidates.filter(
    ({ name, command }) =>
      (command.exact || !command.hidden) && name.toLowerCase().startsWith(folded),
  );
  // A word that may have been meant for an `exact` command must run no other.
  const guarded = candidates.filter(
    ({ name, command }) =>
      command.exact && (name.toLowerCase().startsWith(folded) || isSafeTypo(word, name)),
  );
  if (begun.length && word.length >= minPrefix) {
    const sameCase = begun.filter(({ name }) => name.startsWith(word));
    return [...(sameCase.length ? sameCase : begun), ...guarded];
  }

  const near = typos ? candidates.filter(({ name }) => isWithinOneEdit(word, name)) : [];
  return near.some(({ name }) => isSafeTypo(word, name)) ? [...near, ...guarded] : [];
}
