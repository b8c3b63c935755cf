import type { RunOptions } from '../contracts/context.js';
import type { Misspelling } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { FlagPair } from '../contracts/parser.js';
import { inheritedOption } from '../define/state.js';
import { MistakeError, type Thrown } from '../model/mistake.js';
import { kindOf } from '../model/parameters.js';
import type { Setting, Settings } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import type { RouteState } from '../route/state.js';
import type { Text } from '../shared/phrases.js';
import { convertAll, expanded } from './convert.js';
import { bindOperands } from './operands.js';
import { keepSettings } from './parent.js';
import { checkRules, displacedFlags, hasValue } from './rules.js';
import { type Recover, readSources } from './sources.js';

/** What values are read from, besides the route. */
export interface Inputs extends Pick<RunOptions, 'sources' | 'values' | 'parent'> {
  readonly env: Env;
  readonly warn: (warning: Text, misspelling?: Misspelling) => Promise<void>;
  /** Whether reading goes on past the error of a flag or a source, for the sake of the other flags. */
  readonly readsOn?: boolean;
  /** Whether the warnings that follow such an error are dropped, since they would only bury it. */
  readonly dropsLateWarnings?: boolean;
  readonly isAtTab?: boolean | undefined;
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

/** How a line is judged while there are questions to ask. */
interface Pending {
  /** The flags and arguments that may still get an answer. */
  readonly open: ReadonlySet<unknown>;
  readonly checkRules: (state: RouteState, settings: Settings) => void;
}

/** Holds the flags that were read to `required` and the rules, and gives the arguments their operands. */
export async function resolve(
  state: RouteState,
  read: Reading,
  env: Env,
  pending?: Pending,
): Promise<Resolved> {
  const { trail, operands, unknown } = state;
  const { settings, fault } = read;
  if (fault) return unresolved(fault, settings);
  try {
    checkRequired(state, settings, pending?.open);
    const check = pending?.checkRules ?? checkRules;
    if (trail.steps.some(({ rules }) => rules.length)) check(state, settings);
    if (unknown !== undefined) return { settings, args: {}, operands: operands.slice(1) };
    return { settings, args: await bindOperands(state, env, pending?.open), operands };
  } catch (error) {
    return unresolved({ error }, settings);
  }
}

/** The `open` flags may still get an answer. */
export function checkRequired(
  { trail }: RouteState,
  settings: Settings,
  open?: ReadonlySet<unknown>,
) {
  const flags = flagsToRead(trail).filter(
    (flag) => flag.required && !hasValue(flag, settings, trail.strict) && !open?.has(flag),
  );
  if (flags.length) throw new MistakeError({ kind: 'missingFlags', flags });
}

/** A builtin must work although the settings of the program around it are wrong or missing. */
const flagsToRead = (trail: Trail) => (trail.last.command.builtin ? trail.last : trail).flags;

/** The flags' values as they were read, before anything holds them to a rule. */
export interface Reading {
  readonly settings: Settings;
  /** The first error of all. */
  readonly fault: Thrown | undefined;
  /** The first error of each flag, and where its text was. Such a flag is not set. */
  readonly flagFaults: ReadonlyMap<NamedFlag, Thrown & Setting>;
  /** The first error of a whole source, such as a file that cannot be parsed. */
  readonly sourceFault: Thrown | undefined;
}

/** Reads argv, then what a parent run had, then the variables, then the sources. */
export async function readSettings(state: RouteState, inputs: Inputs): Promise<Reading> {
  const { trail, pairs } = state;
  const { env, parent } = inputs;
  const flags = flagsToRead(trail);
  const settings = new Map<NamedFlag, Setting>();
  const flagFaults = new Map<NamedFlag, Thrown & Setting>();
  let fault: Thrown | undefined;
  let sourceFault: Thrown | undefined;
  const recover: Recover =
    (flag, source = 'argv', from) =>
    (error) => {
      fault ??= { error };
      if (!flag) sourceFault ??= { error };
      else if (!flagFaults.has(flag))
        flagFaults.set(flag, { error, value: undefined, source, from });
      if (!inputs.readsOn) throw error;
    };
  const excluded = () => displacedFlags(state, settings);
  if (trail.flags.some((flag) => flag.local)) unsetLocalFlags(state, settings);
  try {
    for (const pair of pairs) {
      const { flag, isNegated } = pair;
      const value = await valueAfter(pair, settings.get(flag), env).catch(recover(flag));
      settings.set(flag, { value, source: 'argv', isNegated });
    }
    const passOnTheRest = parent && keepSettings(trail, settings, parent, excluded);
    const hasSources = inputs.sources ?? inheritedOption(trail.commanders, 'sources');
    if (hasSources || flags.some((flag) => flag.env)) {
      const warn: Inputs['warn'] = async (...warning) =>
        fault && inputs.dropsLateWarnings ? undefined : inputs.warn(...warning);
      await readSources(trail, flags, settings, { ...inputs, warn, recover }, excluded);
    }
    passOnTheRest?.();
  } catch (error) {
    fault ??= sourceFault = { error };
  }
  for (const flag of flagFaults.keys()) settings.delete(flag);
  return { settings, fault, flagFaults, sourceFault };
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
