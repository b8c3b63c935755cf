// A value as a config file would hold it, for `describe`, `settings` and the schema of a tool.
import type { Parameter } from '../model/parameters.js';
import { toArray } from '../shared/lists.js';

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

/** A view has no default for a secret. */
export function storedDefault(parameter: Parameter) {
  const { default: value, multiple, type } = parameter;
  const items = (multiple ? toArray(value) : [value]).map((each) => storedItem(each, parameter));
  const isShown = (item: unknown): item is string | number | boolean =>
    typeof item === 'string' ? (type.redact?.(item) ?? item) === item : item !== undefined;
  if (value === undefined || !items.every(isShown)) return undefined;
  return multiple ? items : items[0];
}
