// What is wrong with a file. The words load only when there is something to say.
import { type ErrorReport, type Misspelling, type SourceRequest, UsageError } from 'subcommands';
import type { configEntries } from '../../english/config.js';
import type { ValuesFor } from '../../english/phrase.js';
import { errorOf } from '../../model/diagnosis.js';
import { PHRASES, type Phrase, type Text, inEnglish } from '../../shared/phrases.js';

export const loadRare = () => import('./rare/index.js');

type Entries = typeof configEntries;

export async function phrase<Key extends keyof Entries>(
  key: Key,
  ...values: ValuesFor<Entries[Key]>
): Promise<Phrase> {
  return (await loadRare()).phrase(key, ...values);
}

/** A source's `warn`, as the library gives it. One that a wrapper has replaced takes only English. */
type Warn = SourceRequest['warn'] & {
  readonly [PHRASES]?: (text: Text, misspelling?: Misspelling) => Promise<void>;
};

export async function warn(
  request: SourceRequest,
  warning: Phrase | Promise<Phrase>,
  ...misspelling: [Misspelling?]
): Promise<void> {
  const [text, warn]: [Phrase, Warn] = [await warning, request.warn];
  await (warn[PHRASES]?.(text, ...misspelling) ?? warn(inEnglish(text), ...misspelling));
}

/** `origin` is the file's path. */
export async function badFile(
  words: Phrase | Promise<Phrase>,
  facts: Pick<ErrorReport, 'origin' | 'parameters'>,
  options?: { readonly cause?: unknown },
): Promise<UsageError> {
  return errorOf(UsageError, { code: 'badFile', words: await words, ...facts }, options);
}
