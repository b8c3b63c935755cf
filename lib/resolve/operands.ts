import type { NamedArg } from '../contracts/arg.js';
import type { Env } from '../contracts/io.js';
import { MistakeError } from '../model/mistake.js';
import { assignOperands } from '../model/operands.js';
import { itemsOf } from '../model/parameters.js';
import { defaultOf } from '../model/settings.js';
import type { RouteState } from '../route/state.js';
import { convertAll } from './convert.js';

/** The values of the last step's arguments, by key. The `open` ones may still get an answer. */
export async function bindOperands(state: RouteState, env: Env, open?: ReadonlySet<unknown>) {
  const { trail, operands } = state;
  const { command, args, isDefault } = trail.last;
  // Among a default command's operands, a stray word may be the name of another command.
  if (!command.args && (command.raw || !(trail.strict || isDefault))) return {};

  const takers = assignOperands(trail.last, state);
  const extra = takers.indexOf(undefined);
  const entries: [string, unknown][] = [];
  for (const arg of args) {
    // In `exec web ls`, report the stray `ls` and not the empty list: it only lacks the `--`.
    if (arg.afterDashes && extra >= 0) break;
    const texts = operands.filter((_word, at) => takers[at] === arg);
    const count = countItems(arg, texts, trail.strict);
    if (!open?.has(arg)) checkEnough(arg, count);
    if (count > arg.count.max) throw extraOperandError(state, takers.lastIndexOf(arg), arg);
    const all = arg.isVerbatim ? restoreDashes(texts, arg, takers, state) : texts;
    const isGiven = all.length || state.byArg?.has(arg);
    entries.push([arg.key, isGiven ? await convertAll(arg, all, env) : defaultOf(arg, env)]);
  }
  if (extra >= 0) throw extraOperandError(state, extra);
  return Object.fromEntries(entries);
}

/** An optional argument may have no value at all, but not too few. */
export function checkEnough(arg: NamedArg, count: number): void {
  if (count < arg.count.min && (count || !arg.optional))
    throw new MistakeError({ kind: 'tooFewOperands', arg, count });
}

function extraOperandError({ trail, operands }: RouteState, index: number, full?: NamedArg): Error {
  const list = full ?? trail.last.args.find((arg) => arg.multiple && !arg.afterDashes);
  return new MistakeError({ kind: 'extraOperand', word: operands[index]!, index, list });
}

/** How many values the texts hold. Without `strict` or bounds, each text counts as one, even if empty. */
export function countItems(arg: NamedArg, texts: readonly string[], strict: boolean) {
  if (!arg.separator || (arg.multiple === true && !strict)) return texts.length;
  return texts.reduce((sum, text) => sum + itemsOf(text, arg).length, 0);
}

/** For a verbatim list: its operands, with the `--` back in its place among them. */
function restoreDashes(
  texts: string[],
  arg: NamedArg,
  takers: readonly unknown[],
  { dashesAt, hasEarlyDashes }: RouteState,
): string[] {
  if (dashesAt === undefined || hasEarlyDashes) return texts;
  // In `exec -- ls -l`, the dashes only set the program apart.
  if ((takers[dashesAt] ?? arg) !== arg) return texts;
  return texts.toSpliced(takers.slice(0, dashesAt).filter((each) => each === arg).length, 0, '--');
}
