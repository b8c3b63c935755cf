import type { ExitError, UsageError } from '../contracts/errors.js';
import { runPhrase } from '../english/core.js';
import { markOf } from '../shared/brand.js';
import { type Text, inEnglish } from '../shared/phrases.js';
import { diagnosisOf } from './diagnosis.js';

/** What a thrown value says, whether or not it is an Error. Only the library's own gives a phrase. */
export function wordsOf(thrown: unknown): Text {
  try {
    if (typeof thrown !== 'object' || thrown === null) return String(thrown);
    const { message, name } = thrown as Partial<Error>;
    return diagnosisOf(thrown).words ?? String(message || name || JSON.stringify(thrown));
  } catch {
    return runPhrase('unprintableError');
  }
}

export const messageOf = (thrown: unknown) => inEnglish(wordsOf(thrown));

// For what loads on demand, where `instanceof` would bring in a second copy of the classes.
export const isUsageError = (value: unknown): value is UsageError =>
  markOf('UsageError') in Object(value);

export const isExitError = (value: unknown): value is ExitError =>
  markOf('ExitError') in Object(value);

/** A prompt has the terminal in raw mode, so Inquirer gets Ctrl-C as a key and throws this. */
export function isPromptInterrupted(value: unknown): value is Error {
  const { name, message } = Object(value) as Partial<Error>;
  return name === 'ExitPromptError' && String(message).includes('SIGINT');
}

const MAX_CAUSES = 20;

/** An error and all that lies behind it. Nothing here uses `instanceof`, which fails under Jest. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    if (Object(link) !== link || chain.size > MAX_CAUSES) continue;
    if (isAggregate(link)) for (const each of link.errors) chain.add(each);
    const { cause } = link as Error;
    if (cause !== undefined) chain.add(cause);
  }
  return [...chain];
}

export function isAggregate(error: unknown): error is AggregateError {
  const isError = Object.prototype.toString.call(error) === '[object Error]';
  return isError && Array.isArray((error as AggregateError).errors);
}
