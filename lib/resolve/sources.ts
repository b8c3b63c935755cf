// The values that argv did not give: from variables, config files and other sources.
import type { NamedFlag } from '../define/declare.js';
import { STATE } from '../define/state.js';
import type { Misspelling } from '../errors.js';
import { type Env, readEnv } from '../io.js';
import { MistakeError } from '../mistake.js';
import type { Step, Trail } from '../route/trail.js';
import type { UncheckedContext } from '../run/context.js';
import { toArray } from '../shared/lists.js';
import { excludedFlags } from '../shared/rules.js';
import { convertAll, split } from './convert.js';
import type { Inputs } from './resolve.js';
import { type Setting, type Settings, type ValueSource, isGiven, readersOf } from './settings.js';

/** What a source is asked. `get` and `sourceOf` know argv, the environment and earlier sources. */
export interface SourceRequest extends Pick<UncheckedContext, 'env' | 'get' | 'sourceOf'> {
  /** The commands of this run, from the commander that has the source downwards. */
  readonly steps: readonly Step[];
  /** Prints a warning on stderr, with suggestions for a misspelling. */
  readonly warn: (message: string, misspelling?: Misspelling) => Promise<void>;
}

/** What a source holds for one flag. */
export interface SourceValue {
  /** The flag, taken from the request's steps. */
  readonly flag: NamedFlag;
  /** Its text, to be converted as on the command line; several for a `multiple` flag. */
  readonly texts: readonly string[];
  /** Where the text stands, for the message about a bad value. */
  readonly origin: string;
}

/** A further place that flag values come from. The first value for a flag wins. */
export type FlagSource = (
  request: SourceRequest,
) => readonly SourceValue[] | Promise<readonly SourceValue[]>;

/** For each source of a trail, a function that reads it. The innermost commander's come first. */
function sourceReaders(trail: Trail, settings: Settings, inputs: Inputs) {
  const { steps, commanders } = trail;
  const { env, warn } = inputs;
  const readers = readersOf(trail, steps.length - 1, settings, env, new Map(inputs.values));
  const lists = inputs.sources
    ? [inputs.sources]
    : commanders.map((commander) => commander[STATE].options.sources);
  const starts = [...lists.keys()].filter((depth) => lists[depth]);
  // Each commander's sources serve it and what is below, down to one that has its own.
  const byCommander = starts.map((start, at) => {
    const request = { ...readers, env, warn, steps: steps.slice(start, starts[at + 1]) };
    return lists[start]!.map((source) => async () => source(request));
  });
  return byCommander.reverse().flat();
}

/** Adds to `settings` what argv did not give: first from the variables, then from the sources. */
export async function readSources(
  trail: Trail,
  { flags, rules }: Pick<Trail, 'flags' | 'rules'>,
  settings: Map<NamedFlag, Setting>,
  inputs: Inputs,
): Promise<void> {
  const { env, recover } = inputs;
  async function add(
    offers: readonly SourceValue[],
    source: ValueSource,
    excluded: Set<NamedFlag>,
  ) {
    for (const offer of offers) {
      const { flag, origin } = offer;
      // An excluded boolean may still be set to false, so its text is converted first.
      if (settings.has(flag) || (excluded.has(flag) && flag.kind !== 'boolean')) continue;
      const value = await valueOf(offer, env).catch(recover?.(flag));
      if (!(excluded.has(flag) && value)) settings.set(flag, { value, source, origin });
    }
  }

  const variables = flags.flatMap((flag) => variablesOf(flag, env, trail.strict));
  await add(
    variables,
    'env',
    excludedFlags(rules, (flag) => isGiven(flag, settings)),
  );

  const excluded = excludedFlags(rules, (flag) => isGiven(flag, settings));
  for (const ask of trail.last.command.builtin ? [] : sourceReaders(trail, settings, inputs)) {
    await add((await ask().catch(recover?.())) ?? [], 'config', excluded);
  }
}

async function valueOf({ flag, texts, origin }: SourceValue, env: Env): Promise<unknown> {
  const value = await convertAll(flag, texts, env, origin);
  const count = flag.greedy && flag.multiple ? (value as unknown[]).length : 0;
  // Keys and values that are one short would pair up wrongly from there on.
  const fewestUses = Math.max(1, Math.ceil(count / flag.takes.max));
  if (count && count < fewestUses * flag.takes.min) {
    throw new MistakeError({ kind: 'unevenList', flag, count, origin });
  }
  return value;
}

/** What a flag's variables hold, in their order. */
function variablesOf(flag: NamedFlag, env: Env, strict: boolean): SourceValue[] {
  return toArray(flag.env).flatMap((name) => {
    const text = readEnv(env, name);
    if (text === undefined || isUnset(text, flag, strict)) return [];
    const splitsAtCommas = flag.multiple && flag.separator === undefined;
    return { flag, texts: splitsAtCommas ? split(text, ',') : [text], origin: name };
  });
}

function isUnset(text: string, { kind, type }: NamedFlag, strict: boolean): boolean {
  if (text === '') return strict || kind !== 'string';
  const mayBeBlank = kind === 'string' || kind === 'custom' || type.choices?.includes(text);
  return !mayBeBlank && !text.trim();
}
