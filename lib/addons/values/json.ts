import { type Converted, DefinitionError, type StandardSchema, type ValueType } from 'subcommands';
import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';
import { IS_JSON, SCHEMA, type SchemaType, validated } from '../../model/schemas.js';
import { jsonText } from '../../shared/text.js';

/**
 * An object: JSON text on the line and in a variable, and the value itself in a config file or a
 * tool's input. The schema gets the parsed value, so its numbers need no coercion.
 *
 * @example
 * ```ts
 * import { flag } from 'subcommands';
 * import { json } from 'subcommands/values';
 * import { z } from 'zod';
 *
 * // --limits '{"cpu":2}'
 * export const limits = flag.custom(json(z.object({ cpu: z.number() })));
 * ```
 */
export function json<S extends StandardSchema>(schema: S): ValueType<Converted<S>>;
/** Any object or array, written as JSON. */
export function json(): ValueType<object>;
export function json(schema?: StandardSchema): SchemaType {
  if (schema !== undefined && !('~standard' in Object(schema)))
    throw new DefinitionError('json', 'write custom(json()), or give it a Standard Schema');
  return {
    name: 'json',
    [IS_JSON]: true,
    [SCHEMA]: schema,
    parse(text) {
      const value = parsed(text);
      if (schema) return validated(schema, value);
      if (Object(value) === value) return value;
      throw errorOf(Error, phrase('notJsonObject'));
    },
    format: (value) => jsonText(value),
  };
}

/** The parser's own message would quote a part of the text, which may be a secret. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw errorOf(Error, phrase('notJsonObject'));
  }
}
