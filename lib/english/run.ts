// What the core says where it cannot wait for the wording of mistakes to load.
import { phrasesOf } from '../shared/phrases.js';

export const runEntries = {
  missingCommand: 'missing command',
  nestedTooDeep: ({ max }: { max: number }) => `commanders nest more than ${max} deep`,
  noValidValue: ({ flag }: { flag: string }) => `${flag} has no valid value`,
  cannotWrite: ({ reason }: { reason: string }) => `cannot write the output: ${reason}`,
  unprintableError: 'an error that cannot be printed',
};

export const phrase = phrasesOf(runEntries);
