// What `completion --install` and `--uninstall` say.
import { listed } from '../shared/lists.js';
import { phrasesOf } from '../shared/phrases.js';

export const installEntries = {
  scriptInstalled: ({ path }: { path: string }) => `wrote ${path}`,
  openNewShell: 'Tab works in each new shell.',
  addLine: ({ file }: { file: string }) =>
    `Add this line to the end of ${file}, and open a new shell:`,
  addLineIfNeeded: ({ file }: { file: string }) =>
    `Open a new shell. If Tab does not work there, add this line to ${file}:`,
  scriptRemoved: ({ path }: { path: string }) => `removed ${path}`,
  noScript: ({ path }: { path: string }) => `nothing is installed at ${path}`,
  notOwnScript: ({ path }: { path: string }) =>
    `${path} is not this program's script, so it was left as it is`,
  cannotInstall: ({ path }: { path: string }) => `cannot write ${path}`,
  unknownShell: ({ word, shells }: { word: string; shells: readonly string[] }) =>
    `cannot tell the shell from SHELL="${word}", so name it: ${listed(shells, 'or')}`,
  noFileName: ({ name }: { name: string }) => `"${name}" cannot be a file's name`,
};

export const phrase = phrasesOf(installEntries);
