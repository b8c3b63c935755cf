// The help of the `completion` command.
import { phrasesOf } from '../shared/phrases.js';

export const completionEntries = {
  completionSynopsis: 'make Tab work in a shell',
  completionDescription:
    'With --install, it writes a script where your shell finds it. Without, it prints that script.',
  completionInstallFlag: 'write the script, by default for the shell in $SHELL',
  completionUninstallFlag: 'remove the script',
  completionNameFlag: "complete this name, such as a link's or an alias's",
  completionTryFlag: 'print what Tab offers after these words, or the error that it hides',
};

export const phrase = phrasesOf(completionEntries);
