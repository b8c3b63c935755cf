// A rule between flags and arguments, as help and errors state it.
import type { NamedRule } from '../define/rules.js';
import { listed } from '../shared/lists.js';
import { parameterName } from '../shared/parameters.js';
import { type Phrase, phrasesOf } from '../shared/phrases.js';
import { membersOf } from '../shared/rules.js';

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

export const phrase = phrasesOf(ruleEntries);

export function ruleInWords(rule: NamedRule): Phrase {
  const parameters = membersOf(rule).map(parameterName);
  if (rule.kind !== 'requires') return phrase(rule.kind, { parameters });
  return phrase('requires', { parameters: parameters.slice(0, 1), others: parameters.slice(1) });
}
