import { type NamedFlag, nameFlag } from '../define/declare.js';
import type { Flag } from '../define/flag.js';
import type { Env } from '../io.js';
import type { Step, Trail } from '../route/trail.js';
import type { Context, Key } from '../run/context.js';
import { isCalled } from '../shared/parameters.js';
import { defaultOf } from './convert.js';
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

/** Whether a flag was set to false, or by its `--no-` form. */
export const isOff = (setting?: Pick<Setting, 'value' | 'isNegated'>) =>
  setting?.value === false || Boolean(setting?.isNegated);

function settingOf(flag: NamedFlag, settings: Settings, env: Env): Setting {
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
  env: Env,
  readKey: (key: Key<never>) => unknown,
  vet?: (flag: NamedFlag) => void,
): Pick<Context, 'get' | 'sourceOf'> {
  const find = (wanted: Flag | string) => flagFor(wanted, trail, depth, settings);
  return {
    sourceOf: (flag) => settingOf(find(flag), settings, env).source,
    get(what) {
      if (!('type' in what)) return readKey(what) as never;
      const flag = find(what);
      vet?.(flag);
      return settingOf(flag, settings, env).value as never;
    },
  };
}

/** The flag that a definition means on a trail, or that a key or name means at one depth of it. */
function flagFor(wanted: Flag | string, trail: Trail, depth: number, settings: Settings) {
  if (typeof wanted === 'string') {
    const above = trail.steps.slice(0, depth + 1).flatMap((step) => [...step.byKey]);
    const [, flag] =
      above.findLast(([key, each]) => key === wanted || isCalled(each, wanted)) ?? [];
    if (flag) return flag;
    throw new Error(`no flag "${wanted}" is declared here`);
  }
  const declared = trail.flags.filter((flag) => flag.definition === wanted);
  const flag = declared.findLast((each) => settings.has(each)) ?? declared[0];
  if (flag) return flag;
  // A nested commander that runs alone has none of its parents' flags.
  if (!wanted.options.required) return nameFlag('', wanted);
  throw new Error('a required flag was read that no command on this path declares');
}
