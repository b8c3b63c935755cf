// What the default parser says of a word. Each cause ends in that word, as a `Refusal` needs.
import { phrasesOf } from '../shared/phrases.js';

export const parserEntries = {
  unknownFlag: ({ word }: { word: string }) => `unknown flag "${word}"`,
  unknownLetter: ({ flag, word }: { flag: string; word: string }) =>
    `unknown flag ${flag} in "${word}"`,
  unexpectedValue: ({ word }: { word: string }) => `unexpected value in "${word}"`,
  oddDash: ({ word }: { word: string }) => `a dash that is not a hyphen in "${word}"`,
  noValueAfter: ({ word }: { word: string }) => `missing value for "${word}"`,
  tooFewValues: ({ min, word }: { min: number; word: string }) =>
    `expected ${min} values after "${word}"`,
  tooManyValues: ({ max, word }: { max: number; word: string }) =>
    `expected at most ${max} values after "${word}"`,
  valueNeedsEquals: ({ word }: { word: string }) => `a value needs "=" after "${word}"`,
  negatedValueFollows: ({ word }: { word: string }) =>
    `the value of its --no- form follows "${word}"`,
  ambiguousLetters: ({ word }: { word: string }) =>
    `cannot tell single letters from a long flag in "${word}"`,
  lettersAfterOptional: ({ word }: { word: string }) =>
    `letters after the optional value of "${word}"`,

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

export const phrase = phrasesOf(parserEntries);
