// Careful guessing: tells a typo of a name from a word that may be a name of its own.
import type Levenshtein from 'fast-levenshtein';
import type { Candidate, FuzzyOptions } from '../contracts/matcher.js';
import { isSafeTypo, isWithinOneEdit } from '../route/typo.js';
import { MAX_WORD } from '../shared/text.js';
import { begins, begunBy, inAnotherCase } from './default.js';

/** Like `defaultMatches`, but it leaves alone a word that may well be a name which the program lacks. */
export function carefulMatches(
  word: string,
  candidates: readonly Candidate[],
  { minPrefix = 3, typos = true }: FuzzyOptions = {},
): Candidate[] {
  const sameName = inAnotherCase(word, candidates);
  if (sameName.length || word.length > MAX_WORD) return sameName;

  const folded = word.toLowerCase();
  const isTypo = ({ name }: Candidate) => isLikelyTypo(folded, name.toLowerCase());
  // A word that may have been meant for an `exact` command must run no other.
  const guarded = candidates.filter(
    (each) =>
      each.command.exact &&
      (begins(word, each.name) || isTypo(each) || isSafeTypo(word, each.name)),
  );

  const begun = begunBy(word, candidates);
  if (begun.length && word.length >= minPrefix) {
    const isAmbiguous = new Set(begun.map(({ command }) => command)).size > 1;
    const isShortForm = begun.some(({ name }) => mayBeLeftOff(name.slice(word.length)));
    return isAmbiguous || isShortForm ? [...begun, ...guarded] : [];
  }

  const near = typos ? nearestCandidates(folded, candidates, isTypo) : [];
  return near.length ? [...near, ...guarded] : [];
}

/** A prefix may not drop a whole part or a number: "cherry" is not "cherry-pick", nor "python" "python3". */
const mayBeLeftOff = (ending: string) => !/^[-_:.]|\d/.test(ending);

/** The nearest candidates, one edit away or else two. None, unless the word is a likely typo of one. */
function nearestCandidates(
  word: string,
  candidates: readonly Candidate[],
  isTypo: (candidate: Candidate) => boolean,
): Candidate[] {
  const oneAway = candidates.filter(({ name }) => isWithinOneEdit(word, name));
  if (oneAway.length) return oneAway.some(isTypo) ? oneAway : [];
  if (!candidates.some(isTypo)) return [];
  return candidates.filter(({ name }) => isWithinTwoEdits(word, name.toLowerCase()));
}

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
/** The keys from left to right, zigzagging between two rows, so that neighbours touch. */
const KEY_ZIGZAGS = ['qawsedrftgyhujikolp', 'azsxdcfvgbhnjmk'];
const LETTERS_ALIKE = ['aeiouy', 'cks', 'sz', '-_'];

const areAdjacent = (lines: readonly string[], a: string, b: string) =>
  lines.some((line) => line.includes(a + b) || line.includes(b + a));
const numbersOf = (word: string) => word.match(/\d+/g)?.join();
const sorted = (word: string) => [...word].sort().join('');
const consonantsOf = (word: string) =>
  sorted(word.replace(/[aeiouy]/g, '').replace(/(.)\1+/g, '$1'));

/** Whether two words are at most two edits apart. A swap of neighbours is one edit. */
function isWithinTwoEdits(word: string, name: string): boolean {
  if (Math.abs(word.length - name.length) > 2) return false;
  const edits = editDistance(word, name);
  // Levenshtein counts a swap as two, so two edits can measure up to four.
  return edits <= 2 || (edits <= 4 && swapsOf(word).some((each) => isWithinOneEdit(each, name)));
}

function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

/** Whether a word is far more likely a typo of a name than a name of its own. */
function isLikelyTypo(word: string, name: string): boolean {
  if (numbersOf(word) !== numbersOf(name)) return false;
  if (isWithinOneEdit(word, name)) return isOneEditTypo(word, name);
  return isWithinTwoEdits(word, name) && isTwoEditTypo(word, name);
}

function isOneEditTypo(word: string, name: string): boolean {
  if (word.length !== name.length) return isSafeTypo(word, name);
  if (sorted(word) === sorted(name)) return name.length > 3 || word[0] === name[0];

  const at = name.split('').findIndex((letter, index) => letter !== word[index]);
  const typed = word.charAt(at);
  const meant = name.charAt(at);
  if (at === 0) {
    // A first vowel can turn the meaning round: "unstall" is not "install".
    return name.length >= 5 && !/[aeiou]/.test(meant) && areAdjacent(KEY_ROWS, typed, meant);
  }
  // Short words are often one letter apart, and so are the parts of "config-get" and "config-set".
  if (name.length > 6 && !/[-_:.]/.test(name)) return true;
  return name.length > 3 && areConfusable(typed, meant);
}

function areConfusable(a: string, b: string): boolean {
  return (
    areAdjacent([...KEY_ROWS, ...KEY_ZIGZAGS], a, b) ||
    LETTERS_ALIKE.some((group) => group.includes(a) && group.includes(b))
  );
}

function isTwoEditTypo(word: string, name: string): boolean {
  if (name.length < 6 || word[0] !== name[0]) return false;
  if (sorted(word) === sorted(name) || consonantsOf(word) === consonantsOf(name)) return true;
  return name.length >= 8 && !/[-_:.]/.test(name) && !word.startsWith(name);
}

/** How many letters must be added, dropped or changed to make one word of the other. */
export function editDistance(a: string, b: string): number {
  // The build inlines it. Unlike an import, this puts off its set-up, which help has no use for.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('fast-levenshtein') as typeof Levenshtein).get(a, b);
}
