import type { ValueType } from 'subcommands';

/** `key=value`, cut at the first `=`. With `multiple`, `Object.fromEntries` makes a record of it. */
export const keyValue: ValueType<[key: string, value: string]> = {
  name: 'key=value',
  parse(text) {
    const equals = text.indexOf('=');
    if (equals < 0) throw new Error('expected key=value');
    if (equals === 0) throw new Error('the key before "=" is empty');
    return [text.slice(0, equals), text.slice(equals + 1)];
  },
  format: (pair) => pair.join('='),
};
