// What the `settings` command says in a row, where it names no variable or file.
import { phrasesOf } from '../shared/phrases.js';

export const listingEntries = {
  fromCommandLine: 'command line',
  fromDefault: 'default',
  notSet: 'not set',
  badSetting: ({ origin, reason }: { origin: string; reason: string }) =>
    `${origin} is invalid: ${reason}`,
};

export const phrase = phrasesOf(listingEntries);
