// The words of `subcommands/completion`. Each part loads with the code that says it.
import { listed } from '../shared/lists.js';
import { type PhraseMaker, phraseOf } from './phrase.js';

/** The help of the `completion` command. */
export const completionEntries = {
  completionSynopsis: 'make Tab work in a shell',
  completionDescription:
    'With --install, it writes a script where your shell finds it. Without, it prints that script.',
  completionInstallFlag: 'write the script, by default for the shell in $SHELL',
  completionUninstallFlag: 'remove the script',
  completionNameFlag: "complete this name, such as a link's or an alias's",
  completionTryFlag: 'print what Tab offers after these words, or the error that it hides',
};

export const completionPhrase: PhraseMaker<typeof completionEntries> = (key, ...values) =>
  phraseOf(completionEntries, key, values);

/** What `completion --install` and `--uninstall` say. */
export const installEntries = {
  scriptInstalled: ({ path }: { path: string }) => `wrote ${path}`,
  openNewShell: 'Tab works in each new shell.',
  notOnPath: ({ program }: { program: string }) =>
    `Tab needs ${program} on your PATH, and a new shell will not find it there.`,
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

export const installPhrase: PhraseMaker<typeof installEntries> = (key, ...values) =>
  phraseOf(installEntries, key, values);

/** What the `completion` command says of its script. */
export const scriptEntries = {
  missingShell: ({ shells }: { shells: readonly string[] }) =>
    `give --install, or a shell to print the script for: ${listed(shells, 'or')}`,
  cannotComplete: ({ name }: { name: string }) =>
    `a shell cannot complete a program named "${name}"`,
};

export const scriptPhrase: PhraseMaker<typeof scriptEntries> = (key, ...values) =>
  phraseOf(scriptEntries, key, values);

/** What is said at a Tab, or by `completion --try`. */
export const tabEntries = {
  negatedCandidate: ({ description }: { description: string }) => `not: ${description}`,
  fileNames: '(file names)',
  folderNames: '(folder names)',
  noCandidates: ({ seconds }: { seconds: number }) => `no candidates came in ${seconds} seconds`,
};

export const tabPhrase: PhraseMaker<typeof tabEntries> = (key, ...values) =>
  phraseOf(tabEntries, key, values);
