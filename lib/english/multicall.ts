// The texts of `subcommands/multicall`.
import { type PhraseMaker, phraseOf } from './phrase.js';

export const multicallEntries = {
  unknownTool: ({
    word,
    origin,
    tools,
  }: {
    word: string;
    origin: string;
    tools: readonly string[];
  }) => `unknown tool "${word}" in ${origin}\nThe tools are: ${tools.join(', ')}`,
  installSynopsis: 'link the program under the name of each tool',
  installDescription: 'When another file has one of the names, it changes nothing and fails.',
  installDryRunFlag: 'print the links without making them',
  installDirArgument: "the links' folder; by default, the program's",
  emptyArgument: ({ argument }: { argument: string }) => `${argument} is empty`,
  linked: ({ path, target }: { path: string; target: string }) => `linked ${path} -> ${target}`,
  wouldLink: ({ path, target }: { path: string; target: string }) =>
    `would link ${path} -> ${target}`,
  allLinked: 'every tool is linked already',
  linkConflicts: ({ paths }: { paths: readonly string[] }) =>
    `nothing was linked, because these exist and are not this program:\n  ${paths.join('\n  ')}`,
  noProgramFile: "there is no file to link to: start the program by its file's whole name",
  toolIsNoFileName: ({ tool }: { tool: string }) => `the tool "${tool}" cannot be a file's name`,
  toolsShareFileName: ({ tool, other }: { tool: string; other: string }) =>
    `the tools "${other}" and "${tool}" are one file's name on Windows`,
  percentInPath: ({ folder, path }: { folder: string; path: string }) =>
    `a .cmd file in ${folder} cannot name ${path}: cmd misreads % and text outside ASCII\n` +
    'Install beside the program, in a path without %, and give its file an ASCII name.',
  percentInTool: ({ tool }: { tool: string }) =>
    `a .cmd file cannot name the tool "${tool}": it has a %`,
};

export const phrase: PhraseMaker<typeof multicallEntries> = (key, ...values) =>
  phraseOf(multicallEntries, key, values);
