import type { NamedFlag } from '../define/declare.js';
import { type NamedRule, isExclusive } from '../define/rules.js';
import { Mistake } from '../mistake.js';
import type { Settings } from './settings.js';

function isGiven(flag: NamedFlag, settings: Settings): boolean {
  return settings.has(flag) && settings.get(flag)!.value !== false;
}

/** The flags that no lower place may give any more, since a rival of theirs has been given. */
export function beatenFlags(rules: readonly NamedRule[], settings: Settings): Set<NamedFlag> {
  const decided = rules.filter(
    (rule) => isExclusive(rule) && rule.flags.some((flag) => isGiven(flag, settings)),
  );
  return new Set(decided.flatMap((rule) => rule.flags));
}

export function checkRule(rule: NamedRule, settings: Settings): void {
  const { kind, flags } = rule;
  const given = flags.filter((flag) => isGiven(flag, settings));
  const holds = {
    atMostOne: given.length <= 1,
    exactlyOne: given.length === 1,
    atLeastOne: given.length >= 1,
    allOrNone: given.length === 0 || given.length === flags.length,
    requires: given[0] !== flags[0] || given.length === flags.length,
  };
  if (!holds[kind]) throw new Mistake({ kind: 'brokenRule', rule, given, settings });
}
