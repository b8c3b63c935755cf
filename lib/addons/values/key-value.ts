import type { ValueType } from 'subcommands';
import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';

/** `key=value`, cut at the first `=`. With `multiple`, `Object.fromEntries` makes a record of it. */
export const keyValue: ValueType<[key: string, value: string]> = {
  name: 'key=value',
  parse(text) {
    const equals = text.indexOf('=');
    if (equals < 0) throw errorOf(Error, phrase('notKeyValue'));
    if (equals === 0) throw errorOf(Error, phrase('emptyKey'));
    return [text.slice(0, equals), text.slice(equals + 1)];
  },
  format: (pair) => pair.join('='),
};
