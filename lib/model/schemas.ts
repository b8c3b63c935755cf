// What a Standard Schema behind a value type can tell of itself. No ordinary run asks it.
import type { SchemaIssue, StandardSchema, ValueType } from '../contracts/value-type.js';
import type { Parameter } from './parameters.js';

// Registered symbols, so that the add-ons and every copy of the package share them.
export const SCHEMA: unique symbol = Symbol.for('subcommands.schema');
export const IS_JSON: unique symbol = Symbol.for('subcommands.json');

/** A value type that was made of a schema, or by `json()`. */
export interface SchemaType<T = unknown> extends ValueType<T> {
  readonly [SCHEMA]?: StandardSchema | undefined;
  readonly [IS_JSON]?: true;
}

export type JsonSchema = Record<string, unknown>;

export const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';

/** The `$ref` of a property of the schema that stands at `pointer`. */
export const propertyPointer = (pointer: string, key: string) =>
  `${pointer}/properties/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`;

type Convertible = {
  readonly jsonSchema?: Record<'input' | 'output', (options: { target: string }) => JsonSchema>;
};

/** Whether its texts are JSON. Their commas are then no separators. */
export const isJson = (type: ValueType) => IS_JSON in type;

/** The schema's value, or an error that lists its issues. */
export async function validated<T>(schema: StandardSchema<T>, value: unknown): Promise<T> {
  const result = await schema['~standard'].validate(value);
  if (!result.issues) return result.value;
  throw new Error(result.issues.map(describeIssue).join('; '));
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const field = Array.from(path, (part) => String(typeof part === 'object' ? part.key : part));
  return field.length ? `${field.join('.')}: ${message}` : message;
}

/** In draft-07, if the schema's library can write one, and can write this one. */
export function jsonSchemaOf(schema: StandardSchema | undefined, side: 'input' | 'output') {
  try {
    return (schema?.['~standard'] as Convertible)?.jsonSchema?.[side]({ target: 'draft-07' });
  } catch {
    return undefined;
  }
}

/** A parameter with the description, choices and kind of number of its schema, as help and Tab show it. */
export function withSchemaFacts<T extends Parameter>(parameter: T): T {
  const type: SchemaType = parameter.type;
  const schema = jsonSchemaOf(type[SCHEMA], 'input');
  if (!schema) return parameter;
  const choices = isJson(type) ? undefined : choicesIn(schema);
  const numeric = { integer: 'int', number: 'number' }[String(schema.type)];
  return {
    ...(numeric && !isJson(type) && { placeholder: numeric }),
    ...parameter,
    description: parameter.description ?? (schema.description as string | undefined),
    type: choices?.length ? { ...type, choices } : type,
  };
}

function choicesIn(schema: JsonSchema): string[] | undefined {
  const values = ('const' in schema ? [schema.const] : schema.enum) as unknown[] | undefined;
  if (values) return values.filter((each) => each !== null).map(String);
  const forms = (schema.anyOf as JsonSchema[] | undefined)?.filter(({ type }) => type !== 'null');
  const lists = forms?.map(choicesIn);
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}
