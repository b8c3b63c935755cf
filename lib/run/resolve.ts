import { UsageError } from '../errors.js';
import type { NamedFlag } from '../flags/declare.js';
import { dashed } from '../flags/spelling.js';
import { readEnv } from '../io.js';
import { toArray } from '../many.js';
import { nearest } from '../state.js';
import { convert, convertAll } from './convert.js';
import { bindOperands } from './operands.js';
import type { Run } from './run.js';
import { readSources } from './sources.js';

/** Gives a run its values: from argv, then the environment, then the sources. */
export async function resolveValues(run: Run): Promise<void> {
  const { steps, last, commanders } = run.trail;
  await readArgv(run);

  // A builtin must work although the settings of the program around it are wrong or missing.
  const { builtin } = last.command;
  const flags = builtin ? last.flags : steps.flatMap((step) => step.flags);
  for (const flag of flags) if (flag.env && !run.flags.has(flag)) await readVariable(run, flag);
  if (!builtin && (run.options.sources ?? nearest(commanders, 'sources'))) await readSources(run);

  const missing = flags.filter((flag) => flag.required && !run.flags.has(flag));
  if (missing.length) {
    const names = missing.map(
      ({ name, env }) => dashed(name) + (env ? ` (or ${toArray(env).join(' or ')})` : ''),
    );
    throw new UsageError(`missing required flag${names.length > 1 ? 's' : ''} ${names.join(', ')}`);
  }

  if (last.command.args) run.args = await bindOperands(last.args, run.words);
  run.operands = run.unknown === undefined ? run.words : run.words.slice(1);
}

async function readArgv(run: Run): Promise<void> {
  for (const [flag, text] of run.pairs) {
    const earlier = run.flags.get(flag);
    const value =
      text === undefined
        ? valueAlone(flag, earlier?.value)
        : await convert(flag, text, dashed(flag.name));
    if (flag.multiple && earlier) (earlier.value as unknown[]).push(value);
    else run.flags.set(flag, { value: flag.multiple ? [value] : value, source: 'argv' });
  }
}

function valueAlone(flag: NamedFlag, earlier: unknown): unknown {
  if (flag.needsValue) throw new UsageError(`missing value for ${dashed(flag.name)}`);
  if (flag.implicit !== undefined) return flag.implicit;
  return flag.type.name === 'count' ? Number(earlier ?? flag.default ?? 0) + 1 : true;
}

async function readVariable(run: Run, flag: NamedFlag): Promise<void> {
  for (const name of toArray(flag.env)) {
    const text = readEnv(run.env, name);
    if (text === undefined || (text === '' && flag.type.name !== 'string')) continue;
    const texts = !flag.multiple ? [text] : text ? text.split(',') : [];
    const value = await convertAll(flag, texts, `${dashed(flag.name)} (from ${name})`);
    run.flags.set(flag, { value, source: 'env' });
    return;
  }
}
