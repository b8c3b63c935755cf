import type { NamedRule } from '../contracts/command.js';
import { rulePhrase } from '../english/rules.js';
import type { Phrase } from '../shared/phrases.js';
import { parameterName } from './parameters.js';
import { membersOf } from './rules.js';

export function ruleInWords(rule: NamedRule): Phrase {
  const parameters = membersOf(rule).map(parameterName);
  if (rule.kind !== 'requires') return rulePhrase(rule.kind, { parameters });
  return rulePhrase('requires', {
    parameters: parameters.slice(0, 1),
    others: parameters.slice(1),
  });
}
