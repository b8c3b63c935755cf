// What every start loads.
import { type PhraseMaker, phraseOf } from './phrase.js';

/** The texts of the flags and commands that the core supplies. */
export const builtinEntries = {
  helpFlag: 'show help',
  versionFlag: 'show the version',
  helpSynopsis: 'explain the program or one command',
  flagsSynopsis: 'list the flags of the program or one command',
  commandsSynopsis: 'list the names of the commands',
  advancedFlag: 'also list the advanced items',
  commandArgument: 'a command, or the path to a nested one',
};

export const builtinPhrase: PhraseMaker<typeof builtinEntries> = (key, ...values) =>
  phraseOf(builtinEntries, key, values);

/** What the core says where it cannot wait for the wording of mistakes to load. */
export const runEntries = {
  missingCommand: 'missing command',
  nestedTooDeep: ({ max }: { max: number }) => `commanders nest more than ${max} deep`,
  noValidValue: ({ flag }: { flag: string }) => `${flag} has no valid value`,
  cannotWrite: ({ reason }: { reason: string }) => `cannot write the output: ${reason}`,
  unprintableError: 'an error that cannot be printed',
};

export const runPhrase: PhraseMaker<typeof runEntries> = (key, ...values) =>
  phraseOf(runEntries, key, values);

/** Why a built-in type or a bound refuses a text. */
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

export const typePhrase: PhraseMaker<typeof typeEntries> = (key, ...values) =>
  phraseOf(typeEntries, key, values);

/** Why the default parser refuses a word. In a sentence the word follows, as `english/report.ts` has it. */
export const parserCauses = {
  unknownFlag: () => 'unknown flag',
  unknownLetter: ({ flag }: { flag: string }) => `unknown flag ${flag} in`,
  unexpectedValue: () => 'unexpected value in',
  oddDash: () => 'a dash that is not a hyphen in',
  noValueAfter: () => 'missing value for',
  tooFewValues: ({ min }: { min: number }) => `expected ${min} values after`,
  tooManyValues: ({ max }: { max: number }) => `expected at most ${max} values after`,
  valueNeedsEquals: () => 'a value needs "=" after',
  negatedValueFollows: () => 'the value of its --no- form follows',
  ambiguousLetters: () => 'cannot tell single letters from a long flag in',
  lettersAfterOptional: () => 'letters after the optional value of',
};

/** The default parser's hints. */
export const parserEntries = {
  writeHyphens: ({ flag }: { flag: string }) => `Write ${flag}, with plain hyphens.`,
  writeSeparately: 'Write each as a word of its own, with no "=".',
  flagFollows: ({ fix }: { fix: string }) =>
    `A flag follows it. Give it a value, or if that flag is its value, write ${fix}.`,
  dashesFollow: ({ fix }: { fix: string }) =>
    `The -- follows it. Give it a value, or if that is its value, write ${fix}.`,
  writeAsValue: ({ fix, value }: { fix: string; value: string }) =>
    `Write ${fix}. If ${value} is an operand, write all flags first, then --, then the operands.`,
  writeLongOrLetters: ({ flag, letters }: { flag: string; letters: string }) =>
    `Write ${flag}, or ${letters} if single letters are meant.`,
  writeValueOrLetters: ({ fix, letters }: { fix: string; letters: string }) =>
    `Write ${fix} to give it a value, or ${letters} for more flags.`,
};

export const parserPhrase: PhraseMaker<typeof parserEntries> = (key, ...values) =>
  phraseOf(parserEntries, key, values);

/** Where a value came from, when that is more than a variable's name. */
export const originEntries = {
  keyInFile: ({ key, file }: { key: string; file: string }) => `key "${key}" in ${file}`,
  variableInFile: ({ variable, file }: { variable: string; file: string }) =>
    `${variable} in ${file}`,
  keyInConfig: ({ key }: { key: string }) => `key "${key}" in the config`,
  nowCalled: ({ old, name }: { old: string; name: string }) => `${old} is now called ${name}`,
};

export const originPhrase: PhraseMaker<typeof originEntries> = (key, ...values) =>
  phraseOf(originEntries, key, values);
