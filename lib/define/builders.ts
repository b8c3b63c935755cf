import { durationType } from './duration.js';
import { bigintType, intType, numberType } from './numbers.js';
import {
  type Converter,
  type ValueType,
  choiceType,
  customType,
  stringType,
} from './value-type.js';

// Every flag of every command is built at every start, so a builder copies and checks nothing.
export const builder =
  (type: ValueType) =>
  (options: object = {}) => ({ type, options });

/** The builders that `flag` and `arg` share. Each gives them their own types. */
export const builders = {
  string: builder(stringType),
  int: builder(intType),
  bigint: builder(bigintType),
  number: builder(numberType),
  duration: builder(durationType),
  choice: (values: readonly string[], options?: object) => builder(choiceType(values))(options),
  custom: (converter: Converter, options?: object) => builder(customType(converter))(options),
};
