// What a run keeps of the run that started it.
import type { NamedFlag } from '../contracts/flag.js';
import type { ValueSource } from '../contracts/source.js';
import { type Setting, type Settings, isOff, isSet } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import { type Parent, type RunRecord, commandersFlags, recordOf } from '../run/record.js';
import type { Run } from '../run/run.js';
import { passOnBooleans } from './booleans.js';
import { displacedFlags } from './rules.js';

/** The parent's settings that a run has taken over, or may still. */
interface Inheritance {
  /** For the run's own flags. */
  readonly kept: Settings;
  /** Those of the commanders above the run's root. */
  readonly outer: Settings;
}

/** Finds the parent's settings for the flags that the new line has neither set nor excluded. */
export function inheritanceOf(run: Run, parent: Parent): Inheritance {
  const { trail, settings } = run;
  const record = recordOf(parent);
  const all = record?.settings() ?? settingsByGet(trail, parent);
  const byName = new Map<string, NamedFlag[]>();
  for (const flag of all.keys()) byName.set(flag.name, [...(byName.get(flag.name) ?? []), flag]);
  const displaced = displacedFlags(run);
  const kept = new Map<NamedFlag, Setting>();
  for (const flag of trail.flags) {
    const same = byName.get(flag.name)?.findLast((each) => each.definition === flag.definition);
    const setting = same && all.get(same);
    if (!setting || settings.has(flag) || (displaced.has(flag) && !isOff(setting))) continue;
    // A copy, so that neither run can change the other's list.
    const value = Array.isArray(setting.value) ? setting.value.slice() : setting.value;
    kept.set(flag, { ...setting, value });
  }
  const above = flagsAboveRoot(trail, record).filter((flag) => all.has(flag));
  return { kept, outer: new Map(above.map((flag) => [flag, all.get(flag)!])) };
}

/** The step before the run's own variables and sources. */
export function keepGivenValues(run: Run, inheritance: Inheritance): void {
  for (const [flag, setting] of inheritance.kept)
    if (isSet(setting)) run.settings.set(flag, setting);
  passOnKept(run, inheritance, ['argv']);
}

/** The step after them: the parent's defaults, and its booleans from those places. */
export function keepOtherValues(run: Run, inheritance: Inheritance): void {
  passOnKept(run, inheritance, ['env', 'config']);
  for (const [flag, setting] of inheritance.kept) {
    if (!run.settings.has(flag)) run.settings.set(flag, setting);
  }
}

function passOnKept(run: Run, { kept, outer }: Inheritance, sources: readonly ValueSource[]): void {
  if (!run.trail.strict && !recordOf(run.parent)?.trail.strict) return;
  const all = new Set([...kept.values(), ...outer.values()]);
  passOnBooleans(run, (setting) => all.has(setting) && sources.includes(setting.source), outer);
}

/** Under `ctx.commander.execute`, the flags that the new root inherits on the parent's line. */
function flagsAboveRoot({ commanders: [root] }: Trail, record?: RunRecord): NamedFlag[] {
  let place = record?.trail;
  while (place && place.last.command !== root) place = place.parent;
  return [...new Set(place?.parent?.inherited.values())];
}

function settingsByGet(trail: Trail, { get, sourceOf }: Parent): Settings {
  const settings = new Map<NamedFlag, Setting>();
  for (const flag of commandersFlags(trail)) {
    try {
      const source = sourceOf(flag.definition);
      if (source !== 'default') settings.set(flag, { value: get(flag.definition), source });
    } catch {
      // A required flag that the parent's line does not have.
    }
  }
  return settings;
}
