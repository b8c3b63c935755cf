// What the `completion` command says of its script.
import { listed } from '../shared/lists.js';
import { phrasesOf } from '../shared/phrases.js';

export const scriptEntries = {
  missingShell: ({ shells }: { shells: readonly string[] }) =>
    `give --install, or a shell to print the script for: ${listed(shells, 'or')}`,
  cannotComplete: ({ name }: { name: string }) =>
    `a shell cannot complete a program named "${name}"`,
};

export const phrase = phrasesOf(scriptEntries);
