// The values that argv did not give: from variables, config files and other sources.
import type { Misspelling } from '../contracts/errors.js';
import type { Env } from '../contracts/io.js';
import type { SourceValue, ValueSource } from '../contracts/source.js';
import { STATE } from '../define/state.js';
import { originPhrase } from '../english/core.js';
import { expanded, isOff } from '../model/settings.js';
import { flagsToRead } from '../model/trail.js';
import { bareFormOf, currentVariable, variablesOf } from '../model/variables.js';
import type { Run } from '../run/run.js';
import { readersOf } from '../run/values.js';
import { PHRASES, type Text } from '../shared/phrases.js';
import { passOnBooleans } from './booleans.js';
import { checkUses, convertAll } from './convert.js';
import { displacedFlags } from './rules.js';

/** Tells the user of something doubtful in a variable or a source. */
export type Warn = (warning: Text, misspelling?: Misspelling) => Promise<void>;

/** Sets the flags that have no value yet: first from the variables, then from the sources. */
export async function readSources(run: Run, warn: Warn): Promise<void> {
  const { trail, env, faults } = run;
  const variables = flagsToRead(trail).flatMap((flag) => variablesOf(flag, env, trail.strict));
  for (const given of variables) {
    const name = currentVariable(given);
    if (name) await warn(originPhrase('nowCalled', { old: given.origin, name }));
  }
  await addValues(run, variables, 'env');
  for (const read of trail.last.command.builtin ? [] : sourceReaders(run, warn)) {
    if (faults.areFinal) return;
    const values = await read().catch((error: unknown) => faults.add({ error }));
    await addValues(run, values ?? [], 'config');
  }
  if (trail.strict) passOnBooleans(run, ({ from }) => from !== undefined);
}

/** For each source of a run, a function that reads it. The innermost commander's come first. */
function sourceReaders(run: Run, tell: Warn) {
  const { steps, commanders } = run.trail;
  const warn = Object.assign(tell.bind(undefined), { [PHRASES]: tell });
  const readers = readersOf(run, steps.length - 1, (key) => run.keys.getGiven(key, 'a source'));
  const shared = { ...readers, env: run.env, warn, isAtTab: run.preview?.atTab };
  const lists = run.sources
    ? [run.sources]
    : commanders.map((commander) => commander[STATE].options.sources);
  const starts = [...lists.keys()].filter((depth) => lists[depth]);
  // Each commander's sources serve it and what is below, down to one that has its own.
  const byCommander = starts.map((start, at) => {
    const request = { ...shared, steps: steps.slice(start, starts[at + 1]) };
    return lists[start]!.map((source) => async () => source(request));
  });
  return byCommander.reverse().flat();
}

/** Sets each flag that is neither set nor displaced by a rule. */
async function addValues(run: Run, values: readonly SourceValue[], source: ValueSource) {
  const { settings, faults } = run;
  let displaced: ReadonlySet<unknown> | undefined;
  for (const [at, from] of values.entries()) {
    const { flag, section } = from;
    if (faults.areFinal) return;
    if (!displaced || section !== values[at - 1]!.section) displaced = displacedFlags(run);
    // A displaced flag may still be turned off, so then its text is converted first.
    const isNegated = bareFormOf(from) === 'negated';
    const mayBeOff = flag.kind === 'boolean' || isNegated;
    if (flag.argvOnly || settings.has(flag) || (displaced.has(flag) && !mayBeOff)) continue;
    const value = await valueOf(from, run.env).catch((error: unknown) =>
      faults.add({ error, flag, source, from }),
    );
    const setting = { value, source, from, isNegated };
    if (!displaced.has(flag) || isOff(setting)) settings.set(flag, setting);
  }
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
