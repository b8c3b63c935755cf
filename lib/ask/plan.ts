// What is to be asked, and whether any answers could make the line right.
import type { NamedFlag } from '../contracts/flag.js';
import { MistakeError } from '../model/mistake.js';
import { type Parameter, isFlag } from '../model/parameters.js';
import { isExclusive, membersOf, needsMore } from '../model/rules.js';
import { isStdinUnopenedPipe } from '../process/asking.js';
import { checkValues } from '../resolve/check.js';
import type { Places } from '../resolve/places.js';
import { displacedFlags, rulesInForce } from '../resolve/rules.js';
import { unanswered } from '../resolve/unanswered.js';
import type { Run } from '../run/run.js';

/** Whether there is a person to answer. */
export function hasTerminal(run: Run): boolean {
  return !(run.usesProcess('stdin') && isStdinUnopenedPipe()) && Boolean(run.stdin.isTTY);
}

/** Like `checkValues`, but it lets a value be missing if an answer may still give it. */
export function checkBeforeAsking(places: Places): Promise<void> {
  const { run } = places;
  const excluded = displacedFlags(run);
  const open = new Set(unanswered(run).filter((each) => !excluded.has(each)));
  // The answer to --config may bring any flag, or take any away that the old file gave.
  if (![...open].some((each) => isReadBySource(each, places)))
    return checkValues(run, { open, checkRules: () => checkHopelessRules(run, open) });
  for (const flag of run.trail.flags) if (!flag.argvOnly) open.add(flag);
  return checkValues(run, { open, checkRules() {} });
}

export const isReadBySource = (parameter: Parameter, { readings }: Places) =>
  readings.some(({ basis }) => basis.has(parameter as NamedFlag));

/** Refuses a rule that stays broken however the `open` questions are answered. */
function checkHopelessRules(run: Run, open: ReadonlySet<Parameter>) {
  const { rules, isGiven } = rulesInForce(run);
  const mayBeGiven = (member: Parameter) => isGiven(member) || open.has(member);
  for (const rule of rules) {
    const members = membersOf(rule);
    const given = members.filter(isGiven);
    // A required value will be there, or the run is refused for that.
    const willBeGiven = (member: Parameter) =>
      isGiven(member) || (open.has(member) && isRequired(member) && member.kind !== 'boolean');
    const lacksForGood = needsMore(rule, willBeGiven) && needsMore(rule, mayBeGiven);
    if ((isExclusive(rule) && given.length > 1) || lacksForGood)
      throw new MistakeError({ kind: 'brokenRule', rule, given, settings: run.settings });
  }
}

export const isRequired = (parameter: Parameter) =>
  isFlag(parameter) ? Boolean(parameter.required) : !parameter.optional;
