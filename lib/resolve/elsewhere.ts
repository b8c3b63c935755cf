import type { NamedFlag } from '../define/declare.js';
import type { NamedRule } from '../define/rules.js';
import type { Env } from '../io.js';
import { Mistake } from '../mistake.js';
import type { Trail } from '../route/trail.js';
import { convertAll } from './convert.js';
import type { Outside } from './resolve.js';
import { beatenFlags } from './rules.js';
import type { Setting, ValueSource } from './settings.js';
import { type SourceValue, askers } from './sources.js';
import { variablesOf } from './variables.js';

/** The flags that a run reads, and the rules that they are held to. */
export interface Scope {
  readonly flags: readonly NamedFlag[];
  readonly rules: readonly NamedRule[];
}

/** Adds to `settings` what argv did not give: first from the variables, then from the sources. */
export async function readElsewhere(
  trail: Trail,
  { flags, rules }: Scope,
  settings: Map<NamedFlag, Setting>,
  outside: Outside,
): Promise<void> {
  const { env, recover } = outside;
  async function add(offers: readonly SourceValue[], source: ValueSource, beaten: Set<NamedFlag>) {
    for (const offer of offers) {
      const { flag, origin } = offer;
      // A boolean that is off has no rivals, so it must be read to know.
      if (settings.has(flag) || (beaten.has(flag) && flag.kind !== 'boolean')) continue;
      const value = await valueOf(offer, env).catch(recover?.(flag));
      if (!(beaten.has(flag) && value)) settings.set(flag, { value, source, origin });
    }
  }

  const variables = flags.flatMap((flag) => variablesOf(flag, env, trail.strict));
  await add(variables, 'env', beatenFlags(rules, settings));

  const beaten = beatenFlags(rules, settings);
  for (const ask of trail.last.command.builtin ? [] : askers(trail, settings, outside)) {
    await add((await ask().catch(recover?.())) ?? [], 'config', beaten);
  }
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
