// What an error of the library's holds besides its English message: its phrases, and facts for a script.
import type { UsageErrorOptions } from '../contracts/errors.js';
import type { ErrorReport } from '../contracts/report.js';
import { type Text, inEnglish } from '../shared/phrases.js';

export interface Diagnosis extends Pick<ErrorReport, 'code' | 'parameters' | 'word' | 'origin'> {
  /** The message. It is the library's own, so it is never masked. */
  readonly words: Text;
  /** What to print in place of the usual report. */
  readonly text?: string;
}

// A registered symbol, so that the add-ons and every copy of the package share it.
const DIAGNOSIS = Symbol.for('subcommands.diagnosis');

type ErrorClass<E> = new (message: string, options?: UsageErrorOptions) => E;

/** An error whose message is the English of a text, or of a whole diagnosis. */
export function errorOf<E extends Error>(
  Class: ErrorClass<E>,
  about: Text | Diagnosis,
  options?: UsageErrorOptions,
): E {
  const diagnosis = typeof about === 'object' && 'words' in about ? about : { words: about };
  return diagnosed(new Class(inEnglish(diagnosis.words), options), diagnosis);
}

export function diagnosed<E extends Error>(error: E, diagnosis: Diagnosis): E {
  return Object.defineProperty(error, DIAGNOSIS, { value: { message: error.message, diagnosis } });
}

/** A handler may have changed an error's message. Then its facts still hold, but it has no words. */
export function diagnosisOf(error: unknown): Partial<Diagnosis> {
  const kept = (error as { [DIAGNOSIS]?: { message: string; diagnosis: Diagnosis } } | undefined)?.[
    DIAGNOSIS
  ];
  if (!kept) return {};
  const isUnchanged = kept.message === (error as Error).message;
  return isUnchanged ? kept.diagnosis : { ...kept.diagnosis, words: undefined, text: undefined };
}
