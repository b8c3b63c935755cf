import type { NamedFlag } from '../define/declare.js';
import { inheritedOption } from '../define/state.js';
import type { Misspelling } from '../errors.js';
import type { Env } from '../io.js';
import { MistakeError, type Thrown } from '../mistake.js';
import type { FlagPair } from '../route/parser.js';
import type { RouteState } from '../route/route.js';
import type { Trail } from '../route/trail.js';
import type { RunOptions } from '../run/run.js';
import { kindOf } from '../shared/parameters.js';
import type { Text } from '../shared/phrases.js';
import { convertAll, expanded } from './convert.js';
import { bindOperands } from './operands.js';
import { checkRules, displacedFlags, hasValue } from './rules.js';
import type { Setting, Settings } from './settings.js';
import { type Recover, readSources } from './sources.js';

/** What values are read from, besides the route. */
export interface Inputs extends Pick<RunOptions, 'sources' | 'values'> {
  readonly env: Env;
  readonly warn: (warning: Text, misspelling?: Misspelling) => Promise<void>;
  /** Whether reading goes on past the error of a flag or a source, for the sake of the other flags. */
  readonly readsOn?: boolean;
}

/** The values of a run. After an error, those that could be read. */
export interface Resolved {
  readonly settings: Settings;
  readonly args: Record<string, unknown>;
  readonly operands: readonly string[];
  readonly thrown?: Thrown | undefined;
  /** Throws if a flag only has its default because its text or a source could not be read. */
  readonly assertRead?: (flag: NamedFlag) => void;
}

export function unresolved(thrown?: Thrown, settings: Settings = new Map()): Resolved {
  return { settings, args: {}, operands: [], thrown };
}

/** Reads the flags, holds them to the rules, and gives the arguments their operands. */
export async function resolve(state: RouteState, inputs: Inputs): Promise<Resolved> {
  const { trail, operands, unknown } = state;
  const { settings, faults } = await readSettings(state, inputs);
  try {
    if (faults.size) throw [...faults.values()][0];
    const missing = flagsToRead(trail).filter(
      (flag) => flag.required && !hasValue(flag, settings, trail.strict),
    );
    if (missing.length) throw new MistakeError({ kind: 'missingFlags', flags: missing });
    if (trail.steps.some(({ rules }) => rules.length)) checkRules(state, settings);
    if (unknown !== undefined) return { settings, args: {}, operands: operands.slice(1) };
    return { settings, args: await bindOperands(state, inputs.env), operands };
  } catch (error) {
    return unresolved({ error }, settings);
  }
}

/** A builtin must work although the settings of the program around it are wrong or missing. */
const flagsToRead = (trail: Trail) => (trail.last.command.builtin ? trail.last : trail).flags;

/**
 * Reads argv, then the variables, then the sources. `faults` has the first error of each flag, which
 * is then not set, and under `undefined` that of a source.
 */
export async function readSettings(state: RouteState, inputs: Inputs) {
  const { trail, pairs } = state;
  const { env } = inputs;
  const flags = flagsToRead(trail);
  const settings = new Map<NamedFlag, Setting>();
  const faults = new Map<NamedFlag | undefined, unknown>();
  const recover: Recover = (flag) => (error) => {
    if (!faults.has(flag)) faults.set(flag, error);
    if (!inputs.readsOn) throw error;
  };
  if (trail.flags.some((flag) => flag.local)) unsetLocalFlags(state, settings);
  try {
    for (const pair of pairs) {
      const { flag, isNegated } = pair;
      const value = await valueAfter(pair, settings.get(flag), env).catch(recover(flag));
      settings.set(flag, { value, source: 'argv', isNegated });
    }
    if (
      inputs.sources ||
      inheritedOption(trail.commanders, 'sources') ||
      flags.some((flag) => flag.env)
    ) {
      // Warnings that follow an error would only bury it.
      const warn: Inputs['warn'] = async (...warning) =>
        faults.size ? undefined : inputs.warn(...warning);
      const excluded = () => displacedFlags(state, settings);
      await readSources(trail, flags, settings, { ...inputs, warn, recover }, excluded);
    }
  } catch (error) {
    if (!faults.size) faults.set(undefined, error);
  }
  for (const flag of faults.keys()) settings.delete(flag!);
  return { settings, faults };
}

/** Sets a local flag to `undefined` below its commander, so that it is neither required nor read. */
function unsetLocalFlags({ trail, unknown }: RouteState, settings: Map<NamedFlag, Setting>): void {
  const own = new Set(unknown === undefined ? trail.last.flags : []);
  for (const flag of trail.flags) {
    if (flag.local && !own.has(flag)) settings.set(flag, { value: undefined, source: 'default' });
  }
}

/** A flag's value after one more use in argv. A list grows in place, to keep the time linear. */
async function valueAfter(pair: FlagPair, last: Setting | undefined, env: Env): Promise<unknown> {
  const { flag, text } = pair;
  if (pair.isNegated) return negatedValue(pair, env);
  const earlier = last?.isNegated ? undefined : last?.value;
  const value =
    text === undefined ? valueAlone(flag, earlier, env) : await convertAll(flag, [text], env);
  if (!flag.multiple || !earlier) return value;
  (value as unknown[]).forEach((item) => (earlier as unknown[]).push(item));
  return earlier;
}

function negatedValue({ flag, text }: FlagPair, env: Env): unknown {
  if (text !== undefined) throw new MistakeError({ kind: 'valueOfNegation', flag });
  return expanded(flag, flag.negated, env);
}

function valueAlone(flag: NamedFlag, earlier: unknown, env: Env): unknown {
  if (flag.needsValue) throw new MistakeError({ kind: 'missingValue', flag });
  let value: unknown = true;
  if (flag.implicit !== undefined) value = expanded(flag, flag.implicit, env);
  else if (kindOf(flag) === 'count') value = Number(earlier ?? flag.default ?? 0) + 1;
  return flag.multiple ? [value] : value;
}
