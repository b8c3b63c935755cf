// What the `completion` command says of its script.
import { phrasesOf } from '../shared/phrases.js';

export const scriptEntries = {
  cannotComplete: ({ name }: { name: string }) =>
    `a shell cannot complete a program named "${name}"`,
};

export const phrase = phrasesOf(scriptEntries);
