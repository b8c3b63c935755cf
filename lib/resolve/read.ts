// Gives each flag the value of the first place that has one.
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { FlagPair } from '../contracts/parser.js';
import type { GivenTexts } from '../model/call.js';
import { MistakeError } from '../model/mistake.js';
import { kindOf } from '../model/parameters.js';
import { type Setting, expanded } from '../model/settings.js';
import { flagsToRead } from '../model/trail.js';
import type { Run } from '../run/run.js';
import { checkUses, convertAll } from './convert.js';
import type { Inheritance, Places } from './places.js';

/** Reads argv, then the variables, then the sources, with a parent's values among them. It notes each fault. */
export async function readSettings(places: Places, inherit?: (places: Places) => Inheritance) {
  const { run } = places;
  const { faults, settings, trail } = run;
  try {
    await readLine(run);
    const hasSources = !trail.last.command.builtin && (run.sources ?? run.option('sources'));
    const hasVariables = flagsToRead(trail).some((flag) => flag.env);
    if (!faults.areFinal && (inherit || hasSources || hasVariables)) {
      const inheritance = (places.inheritance = inherit?.(places));
      inheritance?.keepTyped();
      if (hasVariables) await places.readVariables();
      inheritance?.keepVariables();
      await places.readSources();
    }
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

/** Sets a local flag to `undefined` below its commander, so that it is neither required nor read. */
function unsetLocalFlags({ state, trail, settings }: Run): void {
  const own = new Set(state.unknown === undefined ? trail.last.flags : []);
  for (const flag of trail.flags) {
    if (flag.local && !own.has(flag)) settings.set(flag, { value: undefined, source: 'default' });
  }
}

/** A flag's value after one more use in argv. A list grows in place, to keep the time linear. */
async function valueAfter(
  pair: GivenTexts['pairs'][number],
  last: Setting | undefined,
  env: Env,
): Promise<unknown> {
  const { flag, text, texts } = pair;
  if (texts) return checkUses(flag, await convertAll(flag, texts, env));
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
