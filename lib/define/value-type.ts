import { UsageError } from '../contracts/errors.js';
import type { Converter, ValueType } from '../contracts/value-type.js';
import { typePhrase } from '../english/core.js';
import { errorOf } from '../model/diagnosis.js';
import { SCHEMA, type SchemaType, validated } from '../model/schemas.js';

export const stringType: ValueType<string> = {
  name: 'string',
  fileNames: {},
  parse: (text) => text,
};

export const booleanType: ValueType<boolean> = {
  name: 'boolean',
  parse(text) {
    if (/^(1|t|true|yes|on)$/i.test(text)) return true;
    if (/^(0|f|false|no|off)$/i.test(text)) return false;
    throw errorOf(Error, typePhrase('notBoolean'));
  },
};

export function choiceType(choices: readonly string[]): ValueType<string> {
  return {
    name: 'choice',
    choices,
    parse(word) {
      if (choices.includes(word)) return word;
      const misspelling = { word, candidates: choices };
      throw errorOf(UsageError, typePhrase('notChoice', { choices }), { misspelling });
    },
  };
}

export function customType(converter: Converter): SchemaType {
  // First, because a schema may also be a function or have a `parse` of its own.
  if ('~standard' in converter) {
    const parse = (text: string) => validated(converter, text);
    return { name: 'value', fileNames: {}, parse, [SCHEMA]: converter };
  }
  if (typeof converter !== 'function') return converter;
  return { name: 'value', fileNames: {}, parse: converter };
}
