// The values that argv did not give: from variables, config files and other sources.
import type { Key } from '../contracts/context.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { SourceValue, ValueSource } from '../contracts/source.js';
import { STATE } from '../define/state.js';
import { originPhrase } from '../english/core.js';
import { type Setting, type Settings, isOff } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import { bareFormOf, currentVariable, variablesOf } from '../model/variables.js';
import { PHRASES } from '../shared/phrases.js';
import { type Excluded, passOnBooleans } from './booleans.js';
import { checkUses, convertAll, expanded } from './convert.js';
import type { Inputs } from './resolve.js';
import { readersOf } from './settings.js';

/** For each source of a trail, a function that reads it. The innermost commander's come first. */
function sourceReaders(trail: Trail, settings: Settings, inputs: Inputs) {
  const { steps, commanders } = trail;
  const { env, isAtTab } = inputs;
  const warn = Object.assign(inputs.warn.bind(undefined), { [PHRASES]: inputs.warn });
  const readKey = (key: Key<never>) => givenValue(key, inputs.values, 'a source');
  const readers = readersOf(trail, steps.length - 1, settings, inputs, readKey);
  const lists = inputs.sources
    ? [inputs.sources]
    : commanders.map((commander) => commander[STATE].options.sources);
  const starts = [...lists.keys()].filter((depth) => lists[depth]);
  // Each commander's sources serve it and what is below, down to one that has its own.
  const byCommander = starts.map((start, at) => {
    const request = { ...readers, env, warn, isAtTab, steps: steps.slice(start, starts[at + 1]) };
    return lists[start]!.map((source) => async () => source(request));
  });
  return byCommander.reverse().flat();
}

/** Reads a key for a `reader` that runs before the flags are settled. */
export function givenValue(key: Key<never>, values: Inputs['values'], reader: string): unknown {
  const given = new Map(values);
  if (given.has(key)) return given.get(key);
  const reason =
    'options' in key ? `, and ${reader} cannot create it: the flags are not settled yet` : '';
  throw new Error(`no value was given for the key "${key.name}"${reason}`);
}

/** Gives the handler for an error of a flag, or of a source. Unless it throws, reading goes on. */
export type Recover = (
  flag?: NamedFlag,
  source?: ValueSource,
  from?: SourceValue,
) => (error: unknown) => undefined;

/**
 * Adds to `settings` what argv did not give: first from the variables, then from the sources.
 * `excluded` gives the flags that the values so far have displaced.
 */
export async function readSources(
  trail: Trail,
  flags: readonly NamedFlag[],
  settings: Map<NamedFlag, Setting>,
  inputs: Inputs & { readonly recover: Recover },
  excluded: Excluded,
): Promise<void> {
  const { env, recover } = inputs;
  async function add(values: readonly SourceValue[], source: ValueSource) {
    let displaced: ReadonlySet<unknown> | undefined;
    for (const [at, given] of values.entries()) {
      const { flag, section } = given;
      if (!displaced || section !== values[at - 1]!.section) displaced = excluded();
      // A displaced flag may still be turned off, so then its text is converted first.
      const isNegated = bareFormOf(given) === 'negated';
      const mayBeOff = flag.kind === 'boolean' || isNegated;
      if (flag.argvOnly || settings.has(flag) || (displaced.has(flag) && !mayBeOff)) continue;
      const value = await valueOf(given, env).catch(recover(flag, source, given));
      const setting = { value, source, from: given, isNegated };
      if (!displaced.has(flag) || isOff(setting)) settings.set(flag, setting);
    }
  }

  const variables = flags.flatMap((flag) => variablesOf(flag, env, trail.strict));
  for (const given of variables) {
    const name = currentVariable(given);
    if (name) await inputs.warn(originPhrase('nowCalled', { old: given.origin, name }));
  }
  await add(variables, 'env');
  for (const read of trail.last.command.builtin ? [] : sourceReaders(trail, settings, inputs)) {
    await add((await read().catch(recover())) ?? [], 'config');
  }
  if (trail.strict) passOnBooleans(trail, settings, excluded, ({ from }) => from !== undefined);
}

async function valueOf(given: SourceValue, env: Env): Promise<unknown> {
  const { flag, texts } = given;
  const bareForm = bareFormOf(given);
  if (bareForm) {
    const value = expanded(flag, flag[bareForm], env);
    return flag.multiple && bareForm === 'implicit' ? [value] : value;
  }
  const value = await convertAll(flag, texts, env, given);
  checkUses(flag, value, given);
  return value;
}
