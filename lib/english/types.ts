// Why a built-in type or a bound refuses a text.
import { phrasesOf } from '../shared/phrases.js';

export const typeEntries = {
  notBoolean: 'expected true or false',
  notInteger: 'expected an integer',
  integerTooLarge: 'too large to hold exactly',
  negativeCount: 'a count cannot be negative',
  notNumber: 'expected a finite decimal number',
  notDuration: 'expected a duration with a unit, such as 90s, 250ms or 1h30m',
  durationTooLong: 'longer than 292 years',
  notChoice: ({ choices }: { choices: readonly string[] }) =>
    `expected one of ${choices.join(', ')}`,
  belowMin: ({ min }: { min: string }) => `must be at least ${min}`,
  aboveMax: ({ max }: { max: string }) => `must be at most ${max}`,
};

export const phrase = phrasesOf(typeEntries);
