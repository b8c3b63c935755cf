// Holds the values of a run to its rules.
import type { NamedFlag } from '../contracts/flag.js';
import { MistakeError } from '../model/mistake.js';
import { assignOperands } from '../model/operands.js';
import { type Parameter, isFlag } from '../model/parameters.js';
import { excludedBy, isExclusive, membersOf, needsMore, rulesAt } from '../model/rules.js';
import { type Settings, isOff, isSet } from '../model/settings.js';
import type { Run } from '../run/run.js';
import { countItems } from './operands.js';

/** Under `strict`, an empty list is no value: an unset variable leaves one. */
export function hasValue(flag: NamedFlag, settings: Settings, strict: boolean): boolean {
  const { value, isNegated } = settings.get(flag) ?? {};
  const isEmpty = flag.multiple && !isNegated && (value as unknown[] | undefined)?.length === 0;
  return settings.has(flag) && !(strict && isEmpty);
}

export const hasRules = ({ trail }: Run) => trail.steps.some(({ rules }) => rules.length);

/** The rules of a run, and the test of what counts as given. A flag that is turned off does not. */
export function rulesInForce({ state, settings, answered }: Run) {
  const { trail, operands, unknown } = state;
  const takers = assignOperands(trail.last, state);
  const isGiven = (member: Parameter) => {
    if (isFlag(member)) {
      const setting = settings.get(member);
      return isSet(setting) && !isOff(setting) && hasValue(member, settings, trail.strict);
    }
    if (answered.has(member)) return true;
    const texts = operands.filter((_word, at) => takers[at] === member);
    return countItems(member, texts, trail.strict) > 0;
  };
  return { rules: rulesAt(trail.steps, unknown === undefined), isGiven };
}

/** The flags that no lower place may give, because of those that have been given so far. */
export function displacedFlags(run: Run): ReadonlySet<Parameter> {
  if (!hasRules(run)) return new Set();
  const { settings } = run;
  const { rules, isGiven } = rulesInForce(run);
  const turnedOff = rules.flatMap(({ flags }) => flags).filter((flag) => isOff(settings.get(flag)));
  return excludedBy(rules, isGiven, turnedOff);
}

export function checkRules(run: Run): void {
  const { settings } = run;
  const { rules, isGiven } = rulesInForce(run);
  for (const rule of rules) {
    const given = membersOf(rule).filter(isGiven);
    if ((isExclusive(rule) && given.length > 1) || needsMore(rule, isGiven)) {
      throw new MistakeError({ kind: 'brokenRule', rule, given, settings });
    }
  }
}
