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
  if (!args.at(-1)?.afterDashes) return bind(args, operands, env);
  const cut = dashesAt ?? operands.length;
  return {
    ...(await bind(args.slice(0, -1), operands.slice(0, cut), env)),
    ...(await bind(args.slice(-1), operands.slice(cut), env)),
  };
}

async function bind(args: readonly NamedArg[], operands: readonly string[], env: Env) {
  const entries: [string, unknown][] = [];
  let start = 0;
  for (const [arg, share] of shares(args, operands.length)) {
    const texts = operands.slice(start, start + share);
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
function shares(args: readonly NamedArg[], total: number): Map<NamedArg, number> {
  const served = new Map(args.map((arg) => [arg, 0]));
  let left = total;
  const serve = (arg: NamedArg, upTo: number) => {
    const more = Math.min(upTo - served.get(arg)!, left);
    served.set(arg, served.get(arg)! + more);
    left -= more;
  };
  for (const arg of args) if (!arg.optional) serve(arg, arg.count.min);
  for (const arg of args) if (!arg.multiple) serve(arg, 1);
  for (const arg of args) if (arg.multiple) serve(arg, arg.count.max);
  return served;
}
