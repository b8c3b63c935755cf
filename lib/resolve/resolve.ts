import { UsageError } from '../errors.js';
import type { NamedFlag } from '../define/declare.js';
import { dashed } from '../define/spelling.js';
import { readEnv } from '../io.js';
import { toArray } from '../many.js';
import { nearest } from '../define/state.js';
import { convert, convertAll } from './convert.js';
import { bindOperands } from './operands.js';
import type { Run } from '../run/run.js';
import { readSources } from './sources.js';

/** Gives a run its values: from argv, then the environment, then the sources. */
export async function resolveValues(run: Run): Promise<void> {
  const { last, commanders } = run.trail;
  for (let at = 0; at < run.pairs.length; at++) {
    const { flag, text } = run.pairs[at]!;
    const earlier = run.flags.get(flag);
    const value = text === undefined ? valueAlone(flag, earlier?.value) : await convert(flag, text);
    if (flag.multiple && earlier) (earlier.value as unknown[]).push(value);
    else run.flags.set(flag, { value: flag.multiple ? [value] : value, source: 'argv' });
  }

  // A builtin must work although the settings of the program around it are wrong or missing.
  const { builtin } = last.command;
  const flags = builtin ? last.flags : run.trail.flags;
  const hasSources = !builtin && Boolean(run.options.sources ?? nearest(commanders, 'sources'));
  if (hasSources || flags.some((flag) => flag.env || flag.required))
    await readElsewhere(run, flags, hasSources);

  if (last.command.args) run.args = await bindOperands(last.args, run.words);
  run.operands = run.unknown === undefined ? run.words : run.words.slice(1);
}

/** Looks for what argv did not give, and insists on the required flags. */
async function readElsewhere(run: Run, flags: readonly NamedFlag[], hasSources: boolean) {
  for (const flag of flags) if (flag.env && !run.flags.has(flag)) await readVariable(run, flag);
  if (hasSources) await readSources(run);
  const missing = flags
    .filter((flag) => flag.required && !run.flags.has(flag))
    .map(({ name, env }) => dashed(name) + (env ? ` (or ${toArray(env).join(' or ')})` : ''));
  if (!missing.length) return;
  throw new UsageError(
    `missing required flag${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`,
  );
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
    const value = await convertAll(flag, texts, name);
    run.flags.set(flag, { value, source: 'env' });
    return;
  }
}
