import type { NamedArg } from 'subcommands';
import type { Line } from './line.js';

/** The arguments that a word at the cursor may go to. Which one depends on how many will follow. */
export function argsAt({ step: { args }, operands, dashesAt }: Line): NamedArg[] {
  if (!args.at(-1)?.afterDashes) return takersOf(operands.length, args);
  if (dashesAt === undefined) return takersOf(operands.length, args.slice(0, -1));
  return takersOf(operands.length - dashesAt, args.slice(-1));
}

function takersOf(position: number, args: readonly NamedArg[]): NamedArg[] {
  const leastOf = (some: readonly NamedArg[]) => some.reduce((sum, arg) => sum + arg.count.min, 0);
  const fewest = Math.max(position + 1, leastOf(args.filter((arg) => !arg.optional)));
  const takers = new Set<NamedArg | undefined>();
  for (let total = fewest; total <= fewest + leastOf(args); total++) {
    takers.add(shareOut(total, args)[position]);
  }
  return args.filter((arg) => takers.has(arg));
}

/** Each operand's argument, as in a run: required ones first, then optional ones, then the list. */
function shareOut(total: number, args: readonly NamedArg[]): NamedArg[] {
  const shares = args.map((arg) => (arg.optional ? 0 : arg.count.min));
  let left = shares.reduce((rest, share) => rest - share, total);
  for (const isList of [false, true]) {
    args.forEach(({ multiple, count }, at) => {
      const more = Boolean(multiple) === isList ? Math.min(count.max - shares[at]!, left) : 0;
      shares[at]! += more;
      left -= more;
    });
  }
  return args.flatMap((arg, at) => Array<NamedArg>(shares[at]!).fill(arg));
}
