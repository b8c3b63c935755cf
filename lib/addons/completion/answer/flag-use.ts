// Which flags a line still has room for, and which it lacks.
import type { NamedFlag } from 'subcommands';
import { assignOperands } from '../../../model/operands.js';
import { type Parameter, declaredFlag, isFlag } from '../../../model/parameters.js';
import { excludedBy, needsMore, rulesAt } from '../../../model/rules.js';
import { toArray } from '../../../shared/lists.js';
import type { Line } from './line.js';

/** Whether a flag is worth offering after those that the line has. */
export function isOpen(form: NamedFlag, line: Line): boolean {
  const flag = declaredFlag(form);
  if (form.hidden || flag.deprecated) return false;
  if (line.pairs.some((pair) => pair.flag === flag) && !repeats(flag, line)) return false;
  if (line.refusesVersion && flag.key === 'version' && !isDeclared(flag, line)) return false;
  return !excludedBy(rulesAt(line.steps), (member) => isGiven(member, line)).has(flag);
}

/** What `required` or a rule asks for. A source may have it, but none is read. */
export function missingFlags(line: Line): Set<Parameter> {
  const { steps, step, env } = line;
  const isSet = (member: Parameter) =>
    isGiven(member, line) || (isFlag(member) && toArray(member.env).some((name) => env[name]));
  const above = step.command.builtin
    ? []
    : steps.flatMap(({ flags }) => flags.filter(({ local }) => !local));
  const wanted = [
    ...[...above, ...step.flags].filter(({ required }) => required),
    ...rulesAt(steps).flatMap((rule) => (needsMore(rule, isSet) ? rule.flags : [])),
  ];
  return new Set(wanted.filter((flag) => !isSet(flag)));
}

/** False for `--help` and `--version`, which no command declares. */
const isDeclared = (flag: NamedFlag, { steps }: Line) =>
  steps.some(({ flags }) => flags.includes(flag));

function repeats(flag: NamedFlag, line: Line): boolean {
  return Boolean(flag.multiple) || (flag.kind === 'count' && isDeclared(flag, line));
}

/** As a rule sees it: a flag that is turned off does not count. */
export function isGiven(member: Parameter, line: Line): boolean {
  if (!isFlag(member)) return assignOperands(line.step, line).includes(member);
  const use = line.pairs.findLast((pair) => pair.flag === member);
  if (member.kind !== 'boolean' || use?.text === undefined)
    return use !== undefined && !use.isNegated;
  try {
    return member.type.parse(use.text) === true;
  } catch {
    return false;
  }
}
