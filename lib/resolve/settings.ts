import { type NamedFlag, nameFlag } from '../define/declare.js';
import type { Flag } from '../define/flag.js';
import type { Env } from '../io.js';
import type { Step, Trail } from '../route/trail.js';
import type { Context, Key } from '../run/context.js';
import { isCalled } from '../shared/parameters.js';
import { defaultOf } from './convert.js';
import type { Inputs } from './resolve.js';
import type { SourceValue } from './sources.js';

/** Where a flag's value came from. */
export type ValueSource = 'argv' | 'env' | 'config' | 'default';

/** A flag's value. */
export interface Setting {
  readonly value: unknown;
  readonly source: ValueSource;
  /** What a variable or a source held for it, and where. */
  readonly from?: SourceValue | undefined;
  /** It is the flag's `negated` value. */
  readonly isNegated?: boolean | undefined;
}

/** The flags that something gave a value. The others have their defaults. */
export type Settings = ReadonlyMap<NamedFlag, Setting>;

/** A default is among the settings only to keep every other place from setting the flag. */
export const isSet = (setting?: Setting) => setting !== undefined && setting.source !== 'default';

/** Whether a flag was set to false, or by its `--no-` form. */
export const isOff = (setting?: Setting) =>
  isSet(setting) && (setting!.value === false || Boolean(setting!.isNegated));

export function settingOf(flag: NamedFlag, settings: Settings, env: Env): Setting {
  return settings.get(flag) ?? { value: defaultOf(flag, env), source: 'default' };
}

/** The values of one step's flags, by key. */
export function valuesAt(
  step: Pick<Step, 'byKey'>,
  settings: Settings,
  env: Env,
): Record<string, unknown> {
  const entries: [string, unknown][] = [];
  step.byKey.forEach((flag, key) => entries.push([key, settingOf(flag, settings, env).value]));
  return Object.fromEntries(entries);
}

/**
 * `get` and `sourceOf` for the step at `depth`. They stay live as `settings` is filled. `vet` may
 * throw to refuse a flag's value.
 */
export function readersOf(
  trail: Trail,
  depth: number,
  settings: Settings,
  { env, parent }: Pick<Inputs, 'env' | 'parent'>,
  readKey: (key: Key<never>) => unknown,
  vet?: (flag: NamedFlag) => void,
): Pick<Context, 'get' | 'sourceOf'> {
  const find = (wanted: Flag | string) =>
    flagFor(wanted, trail, depth, settings) ?? (parent ? undefined : undeclared(wanted));
  return {
    sourceOf(wanted) {
      const flag = find(wanted);
      return flag ? settingOf(flag, settings, env).source : parent!.sourceOf(wanted);
    },
    get(what) {
      if (!('type' in what)) return readKey(what) as never;
      const flag = find(what);
      if (!flag) return parent!.get(what);
      vet?.(flag);
      return settingOf(flag, settings, env).value as never;
    },
  };
}

/** The flag that a definition means on a trail, or that a key or name means at one depth of it. */
function flagFor(wanted: Flag | string, trail: Trail, depth: number, settings: Settings) {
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
