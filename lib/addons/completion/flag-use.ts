// Which flags a line still has room for, and which it lacks.
import type { NamedFlag } from 'subcommands';
import { toArray } from '../../shared/lists.js';
import { excludedFlags, needsMore } from '../../shared/rules.js';
import type { Line } from './line.js';

/** Whether a flag is worth offering after those that the line has. */
export function isOpen(flag: NamedFlag, line: Line): boolean {
  if (flag.hidden || flag.deprecated) return false;
  if (line.pairs.some((pair) => pair.flag === flag) && !repeats(flag, line)) return false;
  if (line.refusesVersion && flag.key === 'version' && !isDeclared(flag, line)) return false;
  return !excludedFlags(rulesOf(line), (each) => isGiven(each, line)).has(flag);
}

/** The flags that `required` or a rule asks for. A source may have them, but none is read. */
export function missingFlags(line: Line): Set<NamedFlag> {
  const isSet = (flag: NamedFlag) =>
    isGiven(flag, line) || toArray(flag.env).some((name) => line.env[name]);
  const wanted = [
    ...bindingSteps(line).flatMap(({ flags }) => flags.filter(({ required }) => required)),
    ...rulesOf(line).flatMap((rule) => (needsMore(rule, isSet) ? rule.flags : [])),
  ];
  return new Set(wanted.filter((flag) => !isSet(flag)));
}

/** False for `--help` and `--version`, which no command declares. */
const isDeclared = (flag: NamedFlag, { steps }: Line) =>
  steps.some(({ flags }) => flags.includes(flag));

function repeats(flag: NamedFlag, line: Line): boolean {
  return Boolean(flag.multiple) || (flag.kind === 'count' && isDeclared(flag, line));
}

/** As a rule sees it: a boolean that is off does not count. */
function isGiven(flag: NamedFlag, { pairs }: Line): boolean {
  const use = pairs.findLast((pair) => pair.flag === flag);
  if (flag.kind !== 'boolean' || use?.text === undefined) return use !== undefined;
  try {
    return flag.type.parse(use.text) === true;
  } catch {
    return false;
  }
}

const bindingSteps = ({ steps, step }: Line) => (step.command.builtin ? [step] : steps);

const rulesOf = (line: Line) => bindingSteps(line).flatMap(({ rules }) => rules);
