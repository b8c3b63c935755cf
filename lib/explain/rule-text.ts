import type { NamedRule } from '../define/rules.js';
import { dashed } from '../define/spelling.js';
import { listed } from './listed.js';

export function ruleText({ kind, flags }: NamedRule): string {
  const names = flags.map(({ name }) => dashed(name));
  return {
    atMostOne: `give at most one of ${listed(names, 'and')}`,
    exactlyOne: `give exactly one of ${listed(names, 'and')}`,
    atLeastOne: `give at least one of ${listed(names, 'and')}`,
    allOrNone: `give ${listed(names, 'and')} together or not at all`,
    requires: `${names[0]} needs ${listed(names.slice(1), 'and')}`,
  }[kind];
}

/** A rule as help may state it: without hidden flags, if enough of it is left. */
export function visibleRule(rule: NamedRule): NamedRule | undefined {
  const flags = rule.flags.filter(({ hidden }) => !hidden);
  const lacksSubject = rule.kind === 'requires' && flags[0] !== rule.flags[0];
  return flags.length < 2 || lacksSubject ? undefined : { ...rule, flags };
}
