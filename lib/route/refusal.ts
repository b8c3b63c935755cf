import type { Refusal } from '../contracts/parser.js';
import { parserCauses } from '../english/core.js';
import { PHRASES, type Phrase, type Phrased, inEnglish } from '../shared/phrases.js';

type Facts = Omit<Refusal, 'cause' | 'word' | 'mend'> & { readonly hint?: Phrase | undefined };

type Causes = typeof parserCauses;

/** Refuses the word that is among the `values` of a cause. */
export function refusalOf<Key extends keyof Causes>(
  key: Key,
  values: { word: string } & (Causes[Key] extends (values: infer Own) => string ? Own : never),
  { hint, ...facts }: Facts,
): Refusal & Phrased {
  const cause = parserCauses[key](values as never);
  const english = ({ word }: { word: string }) => `${cause} "${word}"`;
  const kept = [cause, { key, values, english }, 'cause'] as const;
  const refusal = { cause, word: values.word, ...facts, [PHRASES]: [kept] };
  if (!hint) return refusal;
  const mend = inEnglish(hint);
  return { ...refusal, mend, [PHRASES]: [kept, [mend, hint, 'mend']] };
}
