import { MAX_WORD } from '../limits.js';
import { begins, begunBy, inAnotherCase } from './fuzzy.js';
import type { Candidate, FuzzyOptions } from './matcher.js';
import { isSafeTypo, isWithinOneEdit } from './typo.js';
import { isLikelySlip, isWithinTwoEdits } from './slip.js';

/** Like `fuzzyFits`, but it leaves alone a word that may well be a name which the program lacks. */
export function carefulFits(
  word: string,
  candidates: readonly Candidate[],
  { minPrefix = 3, typos = true }: FuzzyOptions = {},
): Candidate[] {
  const sameName = inAnotherCase(word, candidates);
  if (sameName.length || word.length > MAX_WORD) return sameName;

  const folded = word.toLowerCase();
  const isSlip = ({ name }: Candidate) => isLikelySlip(folded, name.toLowerCase());
  // A word that may have been meant for an `exact` command must run no other.
  const guarded = candidates.filter(
    (each) =>
      each.command.exact &&
      (begins(word, each.name) || isSlip(each) || isSafeTypo(word, each.name)),
  );

  const fits = begunBy(word, candidates);
  if (fits.length && word.length >= minPrefix) {
    const isAmbiguous = new Set(fits.map(({ command }) => command)).size > 1;
    const isShortForm = fits.some(({ name }) => mayBeLeftOff(name.slice(word.length)));
    return isAmbiguous || isShortForm ? [...fits, ...guarded] : [];
  }

  const near = typos ? nearest(folded, candidates, isSlip) : [];
  return near.length ? [...near, ...guarded] : [];
}

/** Without a whole part or a number, a name is another name: "cherry-pick", "python3". */
const mayBeLeftOff = (ending: string) => !/^[-_:.]|\d/.test(ending);

/** The candidates one edit away or, when there are none, two, if the word is a slip for one. */
function nearest(
  word: string,
  candidates: readonly Candidate[],
  isSlip: (candidate: Candidate) => boolean,
): Candidate[] {
  const oneAway = candidates.filter(({ name }) => isWithinOneEdit(word, name));
  if (oneAway.length) return oneAway.some(isSlip) ? oneAway : [];
  if (!candidates.some(isSlip)) return [];
  return candidates.filter(({ name }) => isWithinTwoEdits(word, name.toLowerCase()));
}
