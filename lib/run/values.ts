// Reads the values that a run has so far.
import type { Context, Key, RunOptions } from '../contracts/context.js';
import type { Flag, NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { Step } from '../contracts/route.js';
import { nameFlag } from '../define/declare.js';
import { isCommander } from '../define/state.js';
import { isCalled } from '../model/parameters.js';
import { recordOf } from '../model/record.js';
import { type Setting, type Settings, defaultOf, isSet } from '../model/settings.js';
import type { Trail } from '../model/trail.js';

/** The part of a `Run` that its values come from. */
export interface RunValues {
  readonly trail: Trail;
  readonly env: Env;
  readonly parent: RunOptions['parent'];
  readonly settings: Settings;
}

export function settingOf(flag: NamedFlag, { settings, env }: RunValues): Setting {
  return settings.get(flag) ?? { value: defaultOf(flag, env), source: 'default' };
}

/** The values of one step's flags, by key. */
export function valuesAt(step: Pick<Step, 'byKey'>, run: RunValues): Record<string, unknown> {
  const entries: [string, unknown][] = [];
  step.byKey.forEach((flag, key) => entries.push([key, settingOf(flag, run).value]));
  return Object.fromEntries(entries);
}

/**
 * `get` and `sourceOf` for the step at `depth`. They stay live as the run's flags are read. `onRead` is
 * told of each flag first, and may throw to refuse its value.
 */
export function readersOf(
  run: RunValues,
  depth: number,
  readKey: (key: Key<never>) => unknown,
  onRead?: (flag: NamedFlag, isValue: boolean) => void,
): Pick<Context, 'get' | 'sourceOf'> {
  const { parent } = run;
  const find = (wanted: Flag | string) =>
    flagFor(wanted, depth, run) ?? (parent ? undefined : undeclared(wanted));
  return {
    sourceOf(wanted) {
      const flag = find(wanted);
      if (!flag) return parent!.sourceOf(wanted);
      onRead?.(flag, false);
      return settingOf(flag, run).source;
    },
    get(what) {
      if (!('type' in what)) return readKey(what) as never;
      const flag = find(what);
      if (!flag) return parent!.get(what);
      onRead?.(flag, true);
      return settingOf(flag, run).value as never;
    },
  };
}

/** The flag that a definition means on a trail, or that a key or name means at one depth of it. */
function flagFor(wanted: Flag | string, depth: number, { trail, settings }: RunValues) {
  if (typeof wanted === 'string') {
    const above = trail.steps.slice(0, depth + 1).flatMap((step) => [...step.byKey]);
    return above.findLast(([key, each]) => key === wanted || isCalled(each, wanted))?.[1];
  }
  const declared = trail.flags.filter((flag) => flag.definition === wanted);
  return declared.findLast((each) => isSet(settings.get(each))) ?? declared[0];
}

/** A nested commander that runs alone has none of its parents' flags, so they give their defaults. */
function undeclared(wanted: Flag | string): NamedFlag {
  if (typeof wanted === 'string') throw new Error(`no flag "${wanted}" is declared here`);
  if (!wanted.options.required) return nameFlag('', wanted);
  throw new Error('a required flag was read that no command on this path declares');
}

export const commandersFlags = ({ steps }: Trail) =>
  steps.flatMap(({ command, flags }) => (isCommander(command) ? flags : []));

/**
 * The settings that a run hands on. Once it has read all its flags, the defaults are among them, so
 * that the new run does not ask for them again.
 */
export function settingsToKeep(run: RunValues & { isRead: boolean }): Settings {
  const { trail, settings, env, parent, isRead } = run;
  const kept = new Map(recordOf(parent)?.settings());
  for (const flag of commandersFlags(trail)) {
    const setting = settings.get(flag);
    if (setting && setting.source !== 'default') kept.set(flag, setting);
    else if (isRead && !flag.local && !flag.required)
      kept.set(flag, { value: defaultOf(flag, env), source: 'default' });
  }
  return kept;
}
