import { UsageError } from '../errors.js';
import type { NamedArg } from '../define/declare.js';
import { quote } from '../text.js';
import { convertAll, defaultOf } from './convert.js';

/** Shares the operands out among the declared arguments, and converts them. */
export async function bindOperands(args: readonly NamedArg[], operands: readonly string[]) {
  const shares = share(args, operands.length);
  const entries: [string, unknown][] = [];
  let at = 0;
  for (const [index, arg] of args.entries()) {
    const texts = operands.slice(at, (at += shares[index]!));
    const where = `<${arg.name}>`;
    if (texts.length && texts.length < arg.count.min) {
      throw new UsageError(`${where} needs at least ${arg.count.min} values, got ${texts.length}`);
    }
    if (!texts.length && !arg.optional) throw new UsageError(`missing argument ${where}`);
    entries.push([arg.key, texts.length ? await convertAll(arg, texts) : defaultOf(arg)]);
  }
  const extra = operands[at];
  if (extra !== undefined) {
    const list = args.find((arg) => arg.multiple);
    const limit = list ? `: <${list.name}> takes at most ${list.count.max}` : '';
    throw new UsageError(`unexpected argument ${quote(extra)}${limit}`);
  }
  return Object.fromEntries(entries);
}

/** Required arguments are served first, then optional ones from the left, then the list. */
function share(args: readonly NamedArg[], total: number): number[] {
  const take = (wanted: number) => {
    const taken = Math.min(wanted, total);
    total -= taken;
    return taken;
  };
  return args
    .map((arg) => (arg.optional ? 0 : take(arg.count.min)))
    .map((has, index) => (args[index]!.multiple ? has : has + take(1 - has)))
    .map((has, index) => has + take(args[index]!.count.max - has));
}
