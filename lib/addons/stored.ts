// A value as a config file would hold it, for `describe` and for `settings`.
import type { Parameter } from '../model/parameters.js';

/** One value, or `undefined` for one that has no form in JSON. A type's `format` gives its text. */
export function storedItem(value: unknown, { type }: Pick<Parameter, 'type'>) {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  if (type.format) return type.format(value);
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  if (value instanceof URL) return value.href;
  const isPlain =
    typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isPlain ? value : undefined;
}
