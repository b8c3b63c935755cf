// What is wrong with a file. The words load only when there is something to say.
import { type ErrorReport, type Misspelling, type SourceRequest, UsageError } from 'subcommands';
import type { configEntries } from '../../english/config.js';
import { errorOf } from '../../shared/diagnosis.js';
import { type Phrase, type ValuesFor, warnWith } from '../../shared/phrases.js';

export const loadRare = () => import('./rare/index.js');

type Entries = typeof configEntries;

export async function phrase<Key extends keyof Entries>(
  key: Key,
  ...values: ValuesFor<Entries[Key]>
): Promise<Phrase> {
  return (await loadRare()).phrase(key, ...values);
}

export async function warn(
  request: SourceRequest,
  warning: Phrase | Promise<Phrase>,
  ...misspelling: [Misspelling?]
): Promise<void> {
  await warnWith(request.warn, await warning, ...misspelling);
}

/** `origin` is the file's path. */
export async function badFile(
  words: Phrase | Promise<Phrase>,
  facts: Pick<ErrorReport, 'origin' | 'parameters'>,
  options?: { readonly cause?: unknown },
): Promise<UsageError> {
  return errorOf(UsageError, { code: 'badFile', words: await words, ...facts }, options);
}
