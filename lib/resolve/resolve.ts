import type { NamedFlag } from '../define/declare.js';
import { nearest } from '../define/state.js';
import type { Env } from '../io.js';
import { type Failure, Mistake } from '../mistake.js';
import type { FlagPair } from '../route/parser.js';
import type { Routed } from '../route/route.js';
import type { RunOptions } from '../run/run.js';
import { kindOf } from '../shared/parameters.js';
import { convertAll, expanded } from './convert.js';
import { readElsewhere } from './elsewhere.js';
import { bindOperands } from './operands.js';
import { checkRule } from './rules.js';
import type { Setting, Settings } from './settings.js';
import type { SourceRequest } from './sources.js';

/** What values are read from, besides the route. */
export interface Outside extends Pick<RunOptions, 'sources' | 'values'> {
  readonly env: Env;
  readonly warn: SourceRequest['warn'];
  /** Gives a handler for the error of a flag or a source. With it, reading goes on past them. */
  readonly recover?: (flag?: NamedFlag) => () => undefined;
}

/** The values of a run. After a failure, those that were read until then, for `onError`. */
export interface Resolved {
  readonly settings: Settings;
  readonly args: Record<string, unknown>;
  readonly operands: readonly string[];
  readonly failure?: Failure | undefined;
}

export function unresolved(failure?: Failure, settings: Settings = new Map()): Resolved {
  return { settings, args: {}, operands: [], failure };
}

/** Reads argv, then the variables, then the sources, and holds the result to the rules. */
export async function resolve(routed: Routed, outside: Outside): Promise<Resolved> {
  const { trail, pairs, operands, unknown } = routed;
  const { env, recover } = outside;
  // A builtin must work although the settings of the program around it are wrong or missing.
  const { flags, rules } = trail.last.command.builtin ? trail.last : trail;
  const settings = new Map<NamedFlag, Setting>();
  try {
    for (const pair of pairs) {
      const earlier = settings.get(pair.flag)?.value;
      const value = await valueAfter(pair, earlier, env).catch(recover?.(pair.flag));
      settings.set(pair.flag, { value, source: 'argv' });
    }
    if (outside.sources || nearest(trail.commanders, 'sources') || flags.some((flag) => flag.env)) {
      await readElsewhere(trail, { flags, rules }, settings, outside);
    }

    const missing = flags.filter((flag) => flag.required && !settings.has(flag));
    if (missing.length) throw new Mistake({ kind: 'missingFlags', flags: missing });
    rules.forEach((rule) => checkRule(rule, settings));
    if (unknown !== undefined) return { settings, args: {}, operands: operands.slice(1) };
    return { settings, args: await bindOperands(routed, env), operands };
  } catch (error) {
    return unresolved({ error }, settings);
  }
}

/** A flag's value after one more use in argv. A list grows in place, to keep the time linear. */
async function valueAfter({ flag, text }: FlagPair, earlier: unknown, env: Env): Promise<unknown> {
  const value =
    text === undefined ? valueAlone(flag, earlier, env) : await convertAll(flag, [text], env);
  if (!flag.multiple || !earlier) return value;
  (value as unknown[]).forEach((item) => (earlier as unknown[]).push(item));
  return earlier;
}

function valueAlone(flag: NamedFlag, earlier: unknown, env: Env): unknown {
  if (flag.needsValue) throw new Mistake({ kind: 'missingValue', flag });
  let value: unknown = true;
  if (flag.implicit !== undefined) value = expanded(flag, flag.implicit, env);
  else if (kindOf(flag) === 'count') value = Number(earlier ?? flag.default ?? 0) + 1;
  return flag.multiple ? [value] : value;
}
