// What a rule between flags and arguments means. The caller says which of them count as given.
import type { NamedRule } from '../contracts/command.js';
import type { Step } from '../contracts/route.js';
import { type Parameter, isFlag } from './parameters.js';

type IsGiven = (member: Parameter) => boolean;

export const membersOf = (rule: NamedRule): readonly Parameter[] => rule.members ?? rule.flags;

export function ruleBetween(kind: NamedRule['kind'], members: readonly Parameter[]): NamedRule {
  const flags = members.filter(isFlag);
  return flags.length < members.length ? { kind, flags, members } : { kind, flags };
}

/** A rule among only some of its members, if enough of it is left. */
export function narrowRule(rule: NamedRule, stays: IsGiven, kind = rule.kind): NamedRule[] {
  const members = membersOf(rule).filter(stays);
  const lacksSubject = kind === 'requires' && members[0] !== membersOf(rule)[0];
  return members.length < 2 || lacksSubject ? [] : [ruleBetween(kind, members)];
}

/**
 * The rules that hold at the last of some steps. A commander's arguments and `local` flags count
 * only for its own run, which is the last step's unless `isOwnRun` is false.
 */
export function rulesAt(steps: readonly Step[], isOwnRun = true): NamedRule[] {
  const last = steps.at(-1)!;
  if (last.command.builtin) return [...last.rules];
  const isPassedOn = (member: Parameter) => isFlag(member) && !member.local;
  const below = (rule: NamedRule) => {
    if (membersOf(rule).every(isPassedOn)) return rule;
    // The one that had to be given may be among those that are gone.
    if (rule.kind === 'atLeastOne') return [];
    return narrowRule(rule, isPassedOn, isExclusive(rule) ? 'atMostOne' : rule.kind);
  };
  return steps.flatMap((step) =>
    step === last && isOwnRun ? step.rules : step.rules.flatMap(below),
  );
}

/** Whether a rule allows only one of its members. */
export function isExclusive({ kind }: NamedRule): boolean {
  return kind === 'atMostOne' || kind === 'exactlyOne';
}

/** Whether a rule is broken until more of its members are given. */
export function needsMore(rule: NamedRule, isGiven: IsGiven): boolean {
  const members = membersOf(rule);
  if (rule.kind === 'atMostOne') return false;
  if (rule.kind === 'exactlyOne' || rule.kind === 'atLeastOne') return !members.some(isGiven);
  const isDemanded = rule.kind === 'requires' ? isGiven(members[0]!) : members.some(isGiven);
  return isDemanded && !members.every(isGiven);
}

/**
 * What may no longer be given: all that a given member excludes, the flags that are `turnedOff`, and
 * all that needs one of those.
 */
export function excludedBy(
  rules: readonly NamedRule[],
  isGiven: IsGiven,
  turnedOff: readonly Parameter[] = [],
): Set<Parameter> {
  const decided = rules.filter((rule) => isExclusive(rule) && membersOf(rule).some(isGiven));
  const excluded = new Set(
    [...decided.flatMap(membersOf), ...turnedOff].filter((member) => !isGiven(member)),
  );
  for (let size = 0; size < excluded.size;) {
    size = excluded.size;
    for (const rule of rules) {
      const members = membersOf(rule);
      if (!members.some((member) => excluded.has(member))) continue;
      const dependents =
        rule.kind === 'allOrNone' ? members : rule.kind === 'requires' ? [members[0]!] : [];
      for (const member of dependents) if (!isGiven(member)) excluded.add(member);
    }
  }
  return excluded;
}
