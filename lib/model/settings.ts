import type { Command } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { SourceValue, ValueSource } from '../contracts/source.js';
import { toArray } from '../shared/lists.js';
import { type Parameter, isFlag, valueText } from './parameters.js';

/** A flag's value. */
export interface Setting {
  readonly value: unknown;
  readonly source: ValueSource;
  /** What a variable or a source held for it, and where. */
  readonly from?: SourceValue | undefined;
  /** It is the flag's `negated` value. */
  readonly isNegated?: boolean | undefined;
  /** It was the answer to a question. */
  readonly isAnswer?: boolean;
  /** From a source: the flags that this asked for, such as `--config`, as they were then. */
  readonly basis?: Settings | undefined;
}

/** The flags that something gave a value. The others have their defaults. */
export type Settings = ReadonlyMap<NamedFlag, Setting>;

/** A default is among the settings only to keep every other place from setting the flag. */
export const isSet = (setting?: Setting) => setting !== undefined && setting.source !== 'default';

/** Whether a flag was set to false, or by its `--no-` form. */
export const isOff = (setting?: Setting) =>
  isSet(setting) && (setting!.value === false || Boolean(setting!.isNegated));

/** The default, with an array copied so that one run cannot change the next one's. */
export function defaultOf(parameter: Parameter, env: Env): unknown {
  const value = parameter.default;
  if (Array.isArray(value)) return value.map((item) => expanded(parameter, item, env));
  if (value === undefined && parameter.optional && isFlag(parameter)) return undefined;
  if (parameter.multiple) return value === undefined ? [] : [expanded(parameter, value, env)];
  return expanded(parameter, value, env);
}

/** A value from a definition, such as the path `~/.cache`, as it is in this run. */
export function expanded({ type }: Parameter, value: unknown, env: Env): unknown {
  if (Array.isArray(value)) return value.slice();
  return typeof value === 'string' && type.applyEnv ? type.applyEnv(value, env) : value;
}

export function isSameValue(a: Setting, b: Setting): boolean {
  const textOf = ({ value }: Setting) =>
    JSON.stringify(toArray(value).map((item) => valueText(item, {})));
  return a.value === b.value || textOf(a) === textOf(b);
}

// A registered symbol, so that the add-ons and every copy of the package share it.
export const SECTION: unique symbol = Symbol.for('subcommands.section');

/** The commands in whose section of a config file a value stands, from the top down. */
export const sectionOf = (from?: SourceValue & { [SECTION]?: readonly Command[] }) =>
  from?.[SECTION] ?? [];
