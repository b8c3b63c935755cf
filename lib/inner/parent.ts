// Finds the values that a parent run has to give.
import type { NamedFlag } from '../contracts/flag.js';
import { type Parent, type RunRecord, recordOf } from '../model/record.js';
import type { Setting, Settings } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import { commandersFlags } from '../run/values.js';

/** The parent's settings, as they concern a new run. */
export interface Offer {
  /** For the new run's own flags. */
  readonly own: Settings;
  /** For those of the commanders above its root. */
  readonly outer: Settings;
  /** For the parent's commanders' flags, whether or not the new run has them. */
  readonly all: Settings;
}

export function offerOf(trail: Trail, parent: Parent): Offer {
  const record = recordOf(parent);
  const all = record?.settings() ?? settingsByGet(trail, parent);
  const byName = new Map<string, NamedFlag[]>();
  for (const flag of all.keys()) byName.set(flag.name, [...(byName.get(flag.name) ?? []), flag]);
  const own = new Map<NamedFlag, Setting>();
  for (const flag of trail.flags) {
    const same = byName.get(flag.name)?.findLast((each) => each.definition === flag.definition);
    const setting = same && all.get(same);
    if (!setting) continue;
    // A copy, so that neither run can change the other's list.
    const value = Array.isArray(setting.value) ? setting.value.slice() : setting.value;
    own.set(flag, { ...setting, value });
  }
  const above = flagsAboveRoot(trail, record).filter((flag) => all.has(flag));
  return { own, outer: new Map(above.map((flag) => [flag, all.get(flag)!])), all };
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
