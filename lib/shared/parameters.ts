import type { NamedArg, NamedFlag, Parameter } from '../define/declare.js';
import type { Definition, Kind } from '../define/definition.js';
import type { Step } from '../route/trail.js';
import { dashed } from './spelling.js';

/** One that was made by hand, or by an older copy of the package, tells it only by its type's name. */
export function kindOf({ kind, type }: Pick<Definition<unknown, unknown>, 'kind' | 'type'>): Kind {
  return kind ?? (type.name === 'value' ? 'custom' : (type.name as Kind));
}

export function spellingsOf(flag: NamedFlag): string[] {
  return [flag.name].concat(flag.aliases);
}

/** Whether a flag is a boolean or a count, whose value is not written after it. */
export const isSwitch = ({ kind }: { readonly kind?: Kind }) =>
  kind === 'boolean' || kind === 'count';

/**
 * The argument that takes each of `total` operands, as far as there is room. The required ones are
 * served first, then the optional ones from the left, then the list.
 */
export function shareOperands(args: readonly NamedArg[], total: number): NamedArg[] {
  const least = (arg: NamedArg) => (arg.optional ? 0 : arg.count.min);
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

export function hasGreedyFlag({ accepted }: Step): boolean {
  return [...accepted.values()].some((flag) => flag.greedy);
}

export const longName = (flag: NamedFlag) => spellingsOf(flag).find((name) => name.length > 1);

export const isFlag = (parameter: Parameter): parameter is NamedFlag => 'definition' in parameter;

/** `--name` or `<name>`. */
export const parameterName = (parameter: Parameter) =>
  isFlag(parameter) ? dashed(parameter.name) : `<${parameter.name}>`;
