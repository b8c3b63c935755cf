import type { NamedArg } from '../define/declare.js';
import type { Env } from '../io.js';
import { Mistake } from '../mistake.js';
import type { Routed } from '../route/route.js';
import { convertAll, defaultOf } from './convert.js';

/** The values of the last step's arguments, by key. */
export async function bindOperands({ trail, operands, dashesAt }: Routed, env: Env) {
  const { command, args, isDefault } = trail.last;
  // Among a default command's operands, a stray word may be the name of another command.
  if (!command.args && (command.raw || !(trail.strict || isDefault))) return {};
  return args.at(-1)?.afterDashes
    ? bindAroundDashes(args, operands, dashesAt ?? operands.length, env)
    : bind(args, operands, env);
}

async function bindAroundDashes(
  args: readonly NamedArg[],
  operands: readonly string[],
  cut: number,
  env: Env,
) {
  return {
    ...(await bind(args.slice(0, -1), operands.slice(0, cut), env)),
    ...(await bind(args.slice(-1), operands.slice(cut), env)),
  };
}

async function bind(args: readonly NamedArg[], operands: readonly string[], env: Env) {
  const entries: [string, unknown][] = [];
  const shareOf = sharesOf(args, operands.length);
  let start = 0;
  for (const arg of args) {
    const texts = operands.slice(start, start + shareOf(arg));
    const share = texts.length;
    start += share;
    if (share < arg.count.min && (share || !arg.optional)) {
      throw new Mistake({ kind: 'tooFewOperands', arg, count: share });
    }
    entries.push([arg.key, share ? await convertAll(arg, texts, env) : defaultOf(arg, env)]);
  }
  const word = operands[start];
  if (word !== undefined) throw new Mistake({ kind: 'extraOperand', word, args });
  return Object.fromEntries(entries);
}

/** Required arguments are served first, then optional ones from the left, then the list. */
function sharesOf(args: readonly NamedArg[], total: number): (arg: NamedArg) => number {
  const least = (arg: NamedArg) => (arg.optional ? 0 : arg.count.min);
  const spare = total - args.reduce((sum, arg) => sum + least(arg), 0);
  const optionals = args.filter((arg) => arg.optional && !arg.multiple);
  return (arg) => {
    if (!arg.multiple) return !arg.optional || optionals.indexOf(arg) < spare ? 1 : 0;
    return Math.min(least(arg) + Math.max(spare - optionals.length, 0), arg.count.max);
  };
}
