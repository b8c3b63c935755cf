// Gives each flag the value of the first place that has one.
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { FlagPair } from '../contracts/parser.js';
import { MistakeError } from '../model/mistake.js';
import { kindOf } from '../model/parameters.js';
import { type Setting, expanded } from '../model/settings.js';
import { flagsToRead } from '../model/trail.js';
import type { Run } from '../run/run.js';
import { convertAll } from './convert.js';
import { inheritanceOf, keepGivenValues, keepOtherValues } from './parent.js';
import { type Warn, readSources } from './sources.js';

/** Reads argv, then what a parent run had, then the variables, then the sources. It notes each fault. */
export async function readSettings(run: Run, warn: Warn): Promise<void> {
  const { faults, settings } = run;
  try {
    await readLine(run);
    if (!faults.areFinal) await readOtherPlaces(run, warn);
  } catch (error) {
    faults.add({ error });
  }
  // Until now, such a flag had a setting so that no lower place would give it a value.
  for (const { flag } of faults.list) if (flag) settings.delete(flag);
}

async function readLine(run: Run): Promise<void> {
  const { state, trail, env, faults, settings } = run;
  if (trail.flags.some((flag) => flag.local)) unsetLocalFlags(run);
  for (const pair of state.pairs) {
    const { flag, isNegated } = pair;
    const value = await valueAfter(pair, settings.get(flag), env).catch((error: unknown) =>
      faults.add({ error, flag, source: 'argv' }),
    );
    settings.set(flag, { value, source: 'argv', isNegated });
    if (faults.areFinal) return;
  }
}

async function readOtherPlaces(run: Run, warn: Warn): Promise<void> {
  const inheritance = run.parent && inheritanceOf(run, run.parent);
  if (inheritance) keepGivenValues(run, inheritance);
  const hasSources = run.sources ?? run.option('sources');
  if (hasSources || flagsToRead(run.trail).some((flag) => flag.env)) await readSources(run, warn);
  if (inheritance) keepOtherValues(run, inheritance);
}

/** Sets a local flag to `undefined` below its commander, so that it is neither required nor read. */
function unsetLocalFlags({ state, trail, settings }: Run): void {
  const own = new Set(state.unknown === undefined ? trail.last.flags : []);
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
