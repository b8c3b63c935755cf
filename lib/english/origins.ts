// Where a value came from, when that is more than a variable's name.
import { phrasesOf } from '../shared/phrases.js';

export const originEntries = {
  keyInFile: ({ key, file }: { key: string; file: string }) => `key "${key}" in ${file}`,
  variableInFile: ({ variable, file }: { variable: string; file: string }) =>
    `${variable} in ${file}`,
  nowCalled: ({ old, name }: { old: string; name: string }) => `${old} is now called ${name}`,
};

export const phrase = phrasesOf(originEntries);
