import type { NamedFlag } from '../contracts/flag.js';
import type { SourceValue, ValueSource } from '../contracts/source.js';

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
