// What is to be asked, and whether any answers could make the line right.
import type { Env } from '../contracts/io.js';
import { MistakeError } from '../model/mistake.js';
import { type Parameter, isFlag } from '../model/parameters.js';
import { isExclusive, membersOf, needsMore } from '../model/rules.js';
import type { Settings } from '../model/settings.js';
import { type Reading, type Resolved, resolve } from '../resolve/resolve.js';
import { displacedFlags, rulesInForce } from '../resolve/rules.js';
import { unanswered } from '../resolve/unanswered.js';
import type { RouteState } from '../route/state.js';

/** Like `resolve`, but it lets a value be missing if that can be asked for. */
export async function resolveBeforeAsking(
  state: RouteState,
  read: Reading,
  env: Env,
): Promise<Resolved> {
  const { settings } = read;
  const excluded = displacedFlags(state, settings);
  const open = new Set(unanswered(state, settings).filter((each) => !excluded.has(each)));
  const checkRules = () => checkHopelessRules(state, settings, open);
  const resolved = await resolve(state, read, env, { open, checkRules });
  // A copy, since the answers are put among them.
  return { ...resolved, operands: [...resolved.operands] };
}

/** Refuses a rule that stays broken however the `open` questions are answered. */
function checkHopelessRules(state: RouteState, settings: Settings, open: ReadonlySet<Parameter>) {
  const { rules, isGiven } = rulesInForce(state, settings);
  const mayBeGiven = (member: Parameter) => isGiven(member) || open.has(member);
  for (const rule of rules) {
    const members = membersOf(rule);
    const given = members.filter(isGiven);
    // A required value will be there, or the run is refused for that.
    const willBeGiven = (member: Parameter) =>
      isGiven(member) || (open.has(member) && isRequired(member) && member.kind !== 'boolean');
    const lacksForGood = needsMore(rule, willBeGiven) && needsMore(rule, mayBeGiven);
    if ((isExclusive(rule) && given.length > 1) || lacksForGood)
      throw new MistakeError({ kind: 'brokenRule', rule, given, settings });
  }
}

export const isRequired = (parameter: Parameter) =>
  isFlag(parameter) ? Boolean(parameter.required) : !parameter.optional;
