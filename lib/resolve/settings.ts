import type { Context, Key } from '../contracts/context.js';
import type { Flag, NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { Step } from '../contracts/route.js';
import { nameFlag } from '../define/declare.js';
import { isCalled } from '../model/parameters.js';
import { type Setting, type Settings, isSet } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import { defaultOf } from './convert.js';
import type { Inputs } from './resolve.js';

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
