// What a rule between flags means. The caller says which flags count as given.
import type { NamedFlag } from '../define/declare.js';
import type { NamedRule } from '../define/rules.js';

type IsGiven = (flag: NamedFlag) => boolean;

/** Whether a rule allows only one of its flags. */
export function isExclusive({ kind }: NamedRule): boolean {
  return kind === 'atMostOne' || kind === 'exactlyOne';
}

/** Whether a rule is broken until more of its flags are given. */
export function needsMore({ kind, flags }: NamedRule, isGiven: IsGiven): boolean {
  if (kind === 'atMostOne') return false;
  if (kind === 'exactlyOne' || kind === 'atLeastOne') return !flags.some(isGiven);
  const isDemanded = kind === 'requires' ? isGiven(flags[0]!) : flags.some(isGiven);
  return isDemanded && !flags.every(isGiven);
}

/** The flags that may no longer be given: those that a given one excludes, and all that need them. */
export function excludedFlags(rules: readonly NamedRule[], isGiven: IsGiven): Set<NamedFlag> {
  const decided = rules.filter((rule) => isExclusive(rule) && rule.flags.some(isGiven));
  const excluded = new Set(decided.flatMap((rule) => rule.flags.filter((flag) => !isGiven(flag))));
  for (let size = 0; size < excluded.size;) {
    size = excluded.size;
    for (const { kind, flags } of rules) {
      if (!flags.some((flag) => excluded.has(flag))) continue;
      const dependents = kind === 'allOrNone' ? flags : kind === 'requires' ? [flags[0]!] : [];
      for (const flag of dependents) if (!isGiven(flag)) excluded.add(flag);
    }
  }
  return excluded;
}
