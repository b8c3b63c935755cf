import type { NamedFlag } from '../define/declare.js';
import type { Env } from '../io.js';
import { type Failure, Mistake } from '../mistake.js';
import type { FlagPair } from '../route/parser.js';
import type { Routed } from '../route/route.js';
import type { RunOptions } from '../run/run.js';
import { convertAll, expanded } from './convert.js';
import { bindOperands } from './operands.js';
import { beatenFlags, checkRule } from './rules.js';
import type { Setting, Settings, ValueSource } from './settings.js';
import { type SourceRequest, type SourceValue, askers } from './sources.js';
import { variablesOf } from './variables.js';

/** What values are read from, besides the route. */
export interface Outside extends Pick<RunOptions, 'sources' | 'values'> {
  readonly env: Env;
  readonly warn: SourceRequest['warn'];
  /** Runs the reading of one flag or one source. To get past a bad one, give one that catches. */
  readonly attempt?: (read: () => Promise<void>, flag?: NamedFlag) => Promise<void>;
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
  const { env, attempt = (read) => read() } = outside;
  // A builtin must work although the settings of the program around it are wrong or missing.
  const { builtin } = trail.last.command;
  const flags = builtin ? trail.last.flags : trail.flags;
  const rules = builtin ? trail.last.rules : trail.steps.flatMap((step) => step.rules);
  const settings = new Map<NamedFlag, Setting>();

  const addUse = async (pair: FlagPair) => {
    const value = await valueAfter(pair, settings.get(pair.flag)?.value, env);
    settings.set(pair.flag, { value, source: 'argv' });
  };
  const add = async (offer: SourceValue, source: ValueSource, beaten: ReadonlySet<NamedFlag>) => {
    const { flag, origin } = offer;
    // A boolean that is off has no rivals, so it must be read to know.
    if (settings.has(flag) || (beaten.has(flag) && flag.kind !== 'boolean')) return;
    const value = await valueOf(offer, env);
    if (!(beaten.has(flag) && value)) settings.set(flag, { value, source, origin });
  };

  try {
    for (const pair of pairs) await attempt(() => addUse(pair), pair.flag);

    const beatenByArgv = beatenFlags(rules, settings);
    for (const offer of flags.flatMap((flag) => variablesOf(flag, env, trail.strict))) {
      await attempt(() => add(offer, 'env', beatenByArgv), offer.flag);
    }

    const beaten = beatenFlags(rules, settings);
    for (const ask of builtin ? [] : askers(trail, settings, outside)) {
      await attempt(async () => {
        for (const offer of await ask())
          await attempt(() => add(offer, 'config', beaten), offer.flag);
      });
    }

    const missing = flags.filter((flag) => flag.required && !settings.has(flag));
    if (missing.length) throw new Mistake({ kind: 'missingFlags', flags: missing });
    for (const rule of rules) checkRule(rule, settings);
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
  for (const item of value as unknown[]) (earlier as unknown[]).push(item);
  return earlier;
}

function valueAlone(flag: NamedFlag, earlier: unknown, env: Env): unknown {
  if (flag.needsValue) throw new Mistake({ kind: 'missingValue', flag });
  let value: unknown = true;
  if (flag.implicit !== undefined) value = expanded(flag, flag.implicit, env);
  else if (flag.kind === 'count') value = Number(earlier ?? flag.default ?? 0) + 1;
  return flag.multiple ? [value] : value;
}

async function valueOf({ flag, texts, origin }: SourceValue, env: Env): Promise<unknown> {
  const value = await convertAll(flag, texts, env, origin);
  const count = flag.greedy && flag.multiple ? (value as unknown[]).length : 0;
  // Keys and values that are one short would pair up wrongly from there on.
  const fewestUses = Math.max(1, Math.ceil(count / flag.takes.max));
  if (count && count < fewestUses * flag.takes.min) {
    throw new Mistake({ kind: 'unevenList', flag, count, origin });
  }
  return value;
}
