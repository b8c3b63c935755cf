// What a run keeps of the run that started it.
import type { Commander } from '../commander.js';
import type { Context } from '../contracts/context.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import { isCommander } from '../define/state.js';
import { type Setting, type Settings, isOff, isSet } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import { type Excluded, passOnBooleans } from './booleans.js';
import { defaultOf } from './convert.js';

// A registered symbol, so that every copy of the package shares it.
export const RUN: unique symbol = Symbol.for('subcommands.run');

/** What a context tells of its run. Other releases read it too, so it may only grow. */
export interface RunRecord {
  readonly trail: Trail;
  /** Its commanders, after those of the runs around it. */
  readonly commanders: readonly Commander[];
  /** The flags of all those commanders. */
  settings(): Settings;
  secrets(): readonly string[];
  /** Its signal, if reading that would not start to listen for Ctrl-C. */
  knownSignal(): AbortSignal | undefined;
}

/** The context that `parent` takes. One that was made by hand, or by an older copy, has no record. */
export type Parent = Omit<Context, 'flags' | 'args'>;

export const recordOf = (parent?: Parent) => (parent as { [RUN]?: RunRecord } | undefined)?.[RUN];

const commandersFlags = ({ steps }: Trail) =>
  steps.flatMap(({ command, flags }) => (isCommander(command) ? flags : []));

/**
 * The settings that a run hands on. Once it has read all its flags, the defaults are among them, so
 * that the new run does not ask for them again.
 */
export function settingsToKeep(
  trail: Trail,
  settings: Settings,
  env: Env,
  isRead: boolean,
  parent?: Parent,
) {
  const kept = new Map(recordOf(parent)?.settings());
  for (const flag of commandersFlags(trail)) {
    const setting = settings.get(flag);
    if (setting && setting.source !== 'default') kept.set(flag, setting);
    else if (isRead && !flag.local && !flag.required)
      kept.set(flag, { value: defaultOf(flag, env), source: 'default' });
  }
  return kept;
}

/**
 * Adds the parent's settings to those of the new line. It gives the function that adds what ranks
 * below the new run's own variables and sources: the parent's defaults, and its booleans from those places.
 */
export function keepSettings(
  trail: Trail,
  settings: Map<NamedFlag, Setting>,
  parent: Parent,
  excluded: Excluded,
): () => void {
  const record = recordOf(parent);
  const all = record?.settings() ?? settingsByGet(trail, parent);
  const byName = new Map<string, NamedFlag[]>();
  for (const flag of all.keys()) byName.set(flag.name, [...(byName.get(flag.name) ?? []), flag]);
  const displaced = excluded();
  const kept = new Set<Setting>();
  const defaults = new Map<NamedFlag, Setting>();
  for (const flag of trail.flags) {
    const same = byName.get(flag.name)?.findLast((each) => each.definition === flag.definition);
    const setting = same && all.get(same);
    if (!setting || settings.has(flag) || (displaced.has(flag) && !isOff(setting))) continue;
    // A copy, so that neither run can change the other's list.
    const copy = {
      ...setting,
      value: Array.isArray(setting.value) ? setting.value.slice() : setting.value,
    };
    (isSet(copy) ? settings : defaults).set(flag, copy);
    kept.add(copy);
  }

  const outer = new Map(
    flagsAboveRoot(trail, record).flatMap((flag) =>
      all.has(flag) ? [[flag, all.get(flag)!]] : [],
    ),
  );
  for (const setting of outer.values()) kept.add(setting);
  const passOn = (sources: readonly string[]) => {
    if (!trail.strict && !record?.trail.strict) return;
    const isPassed = (setting: Setting) => kept.has(setting) && sources.includes(setting.source);
    passOnBooleans(trail, settings, excluded, isPassed, outer);
  };
  passOn(['argv']);
  return () => {
    passOn(['env', 'config']);
    for (const [flag, setting] of defaults) if (!settings.has(flag)) settings.set(flag, setting);
  };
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
