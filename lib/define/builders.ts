import type { Kind } from './definition.js';
import { durationType } from './duration.js';
import { bigintType, intType, numberType } from './numbers.js';
import {
  type Converter,
  type ValueType,
  choiceType,
  customType,
  stringType,
} from './value-type.js';

// Every flag of every command is built at every start, so a builder neither copies nor checks.
export const builder =
  <By>(builtWith: By, kind: Kind, type: ValueType) =>
  (options: object = {}) => ({ builtWith, kind, type, options });

/** The builders that `flag` and `arg` share. Each gives them their own types. */
export const builders = <const By>(by: By) => ({
  string: builder(by, 'string', stringType),
  int: builder(by, 'int', intType),
  bigint: builder(by, 'bigint', bigintType),
  number: builder(by, 'number', numberType),
  duration: builder(by, 'duration', durationType),
  choice: (values: readonly string[], options?: object) =>
    builder(by, 'choice', choiceType(values))(options),
  custom: (converter: Converter, options?: object) =>
    builder(by, 'custom', customType(converter))(options),
});
