import type { NamedArg } from '../contracts/arg.js';
import type { NamedFlag } from '../contracts/flag.js';
import { assignOperands } from '../model/operands.js';
import { itemsOf } from '../model/parameters.js';
import { readEnv, variableNamesOf } from '../model/variables.js';
import type { RouteState } from '../route/state.js';
import type { RunValues } from './values.js';

/** The texts of a run's secret flags and arguments, as they were given and as they were converted. */
export function secretsOf(run: RunValues & { state: RouteState; args: Record<string, unknown> }) {
  const { state, settings, args, env } = run;
  const { trail, pairs, operands } = state;
  const ofFlag = (flag: NamedFlag) => [
    flag.default,
    settings.get(flag)?.value,
    settings.get(flag)?.from?.texts,
    pairs.filter((pair) => pair.flag === flag).map(({ text }) => text),
    variableNamesOf(flag).map((name) => readEnv(env, name)),
  ];
  const ofArg = (arg: NamedArg) => {
    const takers = assignOperands(trail.last, state);
    const texts = operands.filter((_word, at) => takers[at] === arg);
    return [arg.default, args[arg.key], texts.flatMap((text) => itemsOf(text, arg))];
  };
  const values: unknown[] = [
    ...trail.flags.filter(({ secret }) => secret).map(ofFlag),
    ...trail.last.args.filter(({ secret }) => secret).map(ofArg),
  ];
  return values
    .flat(3)
    .filter((value) => value !== undefined && value !== null && typeof value !== 'boolean')
    .map(textOf);
}

/** A value as a message would show it. A URL or a Buffer has a text too. */
function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '';
  }
}
