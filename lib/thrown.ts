import { phrase } from './english/run.js';
import { diagnosisOf } from './shared/diagnosis.js';
import { type Text, inEnglish } from './shared/phrases.js';

/** What a thrown value says, whether or not it is an Error. Only the library's own gives a phrase. */
export function wordsOf(thrown: unknown): Text {
  try {
    if (typeof thrown !== 'object' || thrown === null) return String(thrown);
    const { message, name } = thrown as Partial<Error>;
    return diagnosisOf(thrown).words ?? String(message || name || JSON.stringify(thrown));
  } catch {
    return phrase('unprintableError');
  }
}

export const messageOf = (thrown: unknown) => inEnglish(wordsOf(thrown));
