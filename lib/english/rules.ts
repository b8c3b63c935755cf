// A rule between flags and arguments, as help and errors state it.
import { listed } from '../shared/lists.js';
import { type PhraseMaker, phraseOf } from './phrase.js';

export const ruleEntries = {
  atMostOne: ({ parameters }: { parameters: readonly string[] }) =>
    `give at most one of ${listed(parameters, 'and')}`,
  exactlyOne: ({ parameters }: { parameters: readonly string[] }) =>
    `give exactly one of ${listed(parameters, 'and')}`,
  atLeastOne: ({ parameters }: { parameters: readonly string[] }) =>
    `give at least one of ${listed(parameters, 'and')}`,
  allOrNone: ({ parameters }: { parameters: readonly string[] }) =>
    `give ${listed(parameters, 'and')} together or not at all`,
  requires: ({
    parameters,
    others,
  }: {
    parameters: readonly string[];
    others: readonly string[];
  }) =>
    `${listed(parameters, 'and')} need${parameters.length > 1 ? '' : 's'} ${listed(others, 'and')}`,
};

export const rulePhrase: PhraseMaker<typeof ruleEntries> = (key, ...values) =>
  phraseOf(ruleEntries, key, values);
