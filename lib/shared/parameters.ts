import type { NamedArg, NamedFlag } from '../define/declare.js';
import type { Definition, Kind } from '../define/definition.js';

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
 * How many of `total` operands each argument gets. The required ones are served first, then the
 * optional ones from the left, then the list.
 */
export function shareOperands(args: readonly NamedArg[], total: number): number[] {
  const least = args.map((arg) => (arg.optional ? 0 : arg.count.min));
  const spare = least.reduce((rest, count) => rest - count, total);
  const optionals = args.filter((arg) => arg.optional && !arg.multiple);
  return args.map((arg, at) => {
    if (!arg.multiple) return !arg.optional || optionals.indexOf(arg) < spare ? 1 : 0;
    return Math.min(least[at]! + Math.max(spare - optionals.length, 0), arg.count.max);
  });
}
