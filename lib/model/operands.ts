// Which argument takes which operand.
import type { NamedArg } from '../contracts/arg.js';
import type { ParseOptions } from '../contracts/parser.js';
import type { Route, Step } from '../contracts/route.js';
import { isFlagWord } from '../shared/spelling.js';
import type { GivenTexts } from './call.js';

type Operands = Pick<Route, 'operands' | 'dashesAt'> & Pick<GivenTexts, 'byArg'>;

export const takesUnknownFlags = ({ args }: Step) => args.some((arg) => arg.unknownFlags);

/** Whether it passes on near typos and `--` too. */
export const takesVerbatim = ({ args }: Step) => args.some((arg) => arg.isVerbatim);

/** What a parser is told of a step's arguments. */
export function passingOn(step: Step): Pick<ParseOptions, 'unknownFlags' | 'isVerbatim'> {
  const unknownFlags = takesUnknownFlags(step);
  return takesVerbatim(step) ? { unknownFlags, isVerbatim: true } : { unknownFlags };
}

/** Whether the words after a step's own flags may be a wrapped program. `byDefault` is what would run. */
export function wrapsProgram({ command }: Step, byDefault?: Step): boolean {
  return Boolean(command.flagsFirst || byDefault?.command.flagsFirst || byDefault?.command.raw);
}

/** For each operand, the argument that takes it. One that is too many has none. */
export function assignOperands(step: Step, given: Operands): (NamedArg | undefined)[] {
  if (given.byArg) return [...given.byArg].flatMap(([arg, texts]) => texts.map(() => arg));
  if (step.args.some((arg) => arg.afterDashes || arg.unknownFlags))
    return assignByForm(step, given);
  const shares = shareOperands(step.args, given.operands.length);
  return given.operands.map((_word, at) => shares[at]);
}

/** The words after `--` and the unknown flags go to the lists that ask for them. */
function assignByForm(step: Step, given: Operands): (NamedArg | undefined)[] {
  const { operands, dashesAt = operands.length } = given;
  const { args, command } = step;
  const tail = args.find((arg) => arg.afterDashes);
  const list = args.find((arg) => arg.unknownFlags);
  const flagsEnd = command.flagsFirst ? unknownFlagCount(step, given) : dashesAt;
  const claimed = operands.map((word, at) => {
    if (at >= dashesAt) return tail;
    return at < flagsEnd && list && isFlagWord(word) ? list : undefined;
  });
  // The other operands are shared out. A list that holds flags needs none of them.
  const sharing = args.filter((arg) => arg !== tail);
  const shares = shareOperands(
    sharing,
    claimed.filter((arg) => !arg).length,
    list && claimed.includes(list) ? list : undefined,
  );
  let next = 0;
  return claimed.map((arg) => arg ?? shares[next++]);
}

/** After a reading that stopped at an operand: how many unknown flags it kept before that. */
export function unknownFlagCount(step: Step, { operands, dashesAt }: Operands): number {
  const first = operands.findIndex((word, at) => at === dashesAt || !isFlagWord(word));
  return takesUnknownFlags(step) ? (first < 0 ? operands.length : first) : 0;
}

/**
 * The argument that takes each of `total` operands, as far as there is room. The required ones are
 * served first, then the optional ones from the left, then the list. `served` is a list that has
 * items already.
 */
function shareOperands(args: readonly NamedArg[], total: number, served?: NamedArg): NamedArg[] {
  const least = (arg: NamedArg) => (arg.optional || arg === served ? 0 : arg.count.min);
  const spare = args.reduce((rest, arg) => rest - least(arg), total);
  const optionals = args.filter((arg) => arg.optional && !arg.multiple);
  const shareOf = (arg: NamedArg) => {
    if (!arg.multiple) return !arg.optional || optionals.indexOf(arg) < spare ? 1 : 0;
    // With a separator, one word may be all the items that a list needs.
    if (spare < 0 && arg.separator) return Math.max(least(arg) + spare, Math.min(least(arg), 1));
    return Math.min(least(arg) + Math.max(spare - optionals.length, 0), arg.count.max);
  };
  return args.flatMap((arg) => Array<NamedArg>(Math.min(shareOf(arg), total)).fill(arg));
}
