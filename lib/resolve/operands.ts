import type { NamedArg } from '../define/declare.js';
import type { Env } from '../io.js';
import { MistakeError } from '../mistake.js';
import type { RouteState } from '../route/route.js';
import { shareOperands } from '../shared/parameters.js';
import { convertAll, defaultOf } from './convert.js';

/** The values of the last step's arguments, by key. */
export async function bindOperands({ trail, operands, dashesAt }: RouteState, env: Env) {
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
  const shares = shareOperands(args, operands.length);
  let start = 0;
  for (const [at, arg] of args.entries()) {
    const texts = operands.slice(start, start + shares[at]!);
    const share = texts.length;
    start += share;
    if (share < arg.count.min && (share || !arg.optional)) {
      throw new MistakeError({ kind: 'tooFewOperands', arg, count: share });
    }
    entries.push([arg.key, share ? await convertAll(arg, texts, env) : defaultOf(arg, env)]);
  }
  const word = operands[start];
  if (word !== undefined) throw new MistakeError({ kind: 'extraOperand', word, args });
  return Object.fromEntries(entries);
}
