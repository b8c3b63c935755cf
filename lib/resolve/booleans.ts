// Under `strict`, a commander's boolean also sets a lower one that took over its name. For the flags
// on the line, routing has done that. This does it for a value from any other place.
import type { NamedFlag } from '../contracts/flag.js';
import { declaredFlag, isStandingAlone, longName } from '../model/parameters.js';
import { type Setting, type Settings, isOff } from '../model/settings.js';
import { flagsAbove } from '../route/shadowed.js';
import type { Run } from '../run/run.js';
import { displacedFlags } from './rules.js';

/** Passes on each setting that `isPassed`. `outer` are those of the commanders above the trail's root. */
export function passOnBooleans(
  run: Run,
  isPassed: (setting: Setting, lower: NamedFlag) => boolean,
  outer: Settings = new Map(),
  trail = run.trail,
): void {
  const { settings } = run;
  const { parent, last } = trail;
  if (!parent) return;
  passOnBooleans(run, isPassed, outer, parent);
  for (const upper of new Set([...flagsAbove(trail).values(), ...outer.keys()])) {
    const setting = outer.get(upper) ?? settings.get(upper);
    if (upper.kind !== 'boolean' || !setting) continue;
    const form = last.accepted.get(upper.oldName ?? longName(upper) ?? '');
    const lower = form && declaredFlag(form);
    if (lower?.kind !== 'boolean' || settings.has(lower) || !isPassed(setting, lower)) continue;
    if (isStandingAlone(lower) || (setting.source !== 'argv' && takesOnlyArgv(lower))) continue;
    if (isOff(setting) || !displacedFlags(run).has(lower)) settings.set(lower, setting);
  }
}

/** With `env: []`, a flag has opted out of its commander's variables too. */
const takesOnlyArgv = ({ argvOnly, env }: NamedFlag) =>
  argvOnly || (Array.isArray(env) && !env.length);
