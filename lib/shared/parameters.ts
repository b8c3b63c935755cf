import type { Definition, Kind } from '../define/definition.js';

/** One that was made by hand, or by an older copy of the package, tells it only by its type's name. */
export function kindOf({ kind, type }: Pick<Definition<unknown, unknown>, 'kind' | 'type'>): Kind {
  return kind ?? (type.name === 'value' ? 'custom' : (type.name as Kind));
}
