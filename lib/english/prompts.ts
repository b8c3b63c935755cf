// What `linePrompts` and `clackPrompts` write.
import { type PhraseMaker, phraseOf } from './phrase.js';

export const promptEntries = {
  /** `hint` is the default, or the keys for yes and no. It may be empty. */
  question: ({ prompt, hint }: { prompt: string; hint: string }) =>
    `${prompt}${hint && ` [${hint}]`} `,
  answerRefused: ({ reason }: { reason: string }) => `That answer does not fit: ${reason}`,
  answerYesOrNo: 'Answer y or n.',
  answerRequired: 'An answer is needed.',
  yesLabel: 'Yes',
  noLabel: 'No',
  noChoiceLabel: '(none)',
  noAnswer: ({ parameter }: { parameter: string }) =>
    `cancelled: the input ended before ${parameter} was given`,
};

export const phrase: PhraseMaker<typeof promptEntries> = (key, ...values) =>
  phraseOf(promptEntries, key, values);
