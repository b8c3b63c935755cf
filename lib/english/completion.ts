// The help of the `completion` command.
import { phrasesOf } from '../shared/phrases.js';

export const completionEntries = {
  completionSynopsis: 'print a script that makes Tab work in a shell',
  completionDescription: ({ lines }: { lines: readonly string[] }) =>
    `Load the script from the shell's start-up file, with the program's name in place of PROGRAM:\n${lines.join('\n')}`,
  completionNameFlag: "complete this name, such as a link's or an alias's",
  completionTryFlag: 'print what Tab offers after these words, or the error that it hides',
};

export const phrase = phrasesOf(completionEntries);
