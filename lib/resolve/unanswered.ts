import { assignOperands } from '../model/operands.js';
import type { Parameter } from '../model/parameters.js';
import type { Run } from '../run/run.js';

/** What has a `prompt` and no value: the commanders' flags, the command's arguments, then its flags. */
export function unanswered({ state, settings }: Run): Parameter[] {
  const { parent, last } = state.trail;
  const takers = new Set(assignOperands(last, state));
  const args = state.unknown === undefined ? last.args.filter((arg) => !takers.has(arg)) : [];
  const unset = (flags: typeof last.flags) => flags.filter((flag) => !settings.has(flag));
  const all = new Set([...unset(parent?.flags ?? []), ...args, ...unset(last.flags)]);
  return [...all].filter(({ prompt }) => prompt !== undefined);
}
