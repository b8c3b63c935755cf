import type { Refusal } from '../contracts/parser.js';
import { PHRASES, type Phrase, type Phrased, inEnglish } from '../shared/phrases.js';

type Facts = Omit<Refusal, 'cause' | 'word' | 'mend'> & { readonly hint?: Phrase | undefined };

/** A refusal of the word that `cause` has among its values. */
export function refusalOf(cause: Phrase, { hint, ...facts }: Facts): Refusal & Phrased {
  const word = cause.values.word as string;
  // The public `cause` is the sentence up to that word.
  const start = inEnglish(cause).slice(0, -` "${word}"`.length);
  const refusal = { cause: start, word, ...facts, [PHRASES]: [[start, cause] as const] };
  if (!hint) return refusal;
  const mend = inEnglish(hint);
  return { ...refusal, mend, [PHRASES]: [...refusal[PHRASES], [mend, hint]] };
}
