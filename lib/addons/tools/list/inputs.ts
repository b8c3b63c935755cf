// Which of a command's parameters a call may give, and the JSON Schema for those.
import type { View } from 'subcommands';
import { type Parameter, isFlag } from '../../../model/parameters.js';
import {
  DRAFT_07,
  type JsonSchema,
  SCHEMA,
  type SchemaType,
  isJson,
  jsonSchemaOf,
  propertyPointer,
} from '../../../model/schemas.js';
import { toArray } from '../../../shared/lists.js';
import { jsonText, withoutColor } from '../../../shared/text.js';
import { storedDefault } from '../../stored.js';

export interface Input {
  readonly parameter: Parameter;
  readonly isRequired: boolean;
  /** The schema of one value, with references that start from its own top. */
  readonly item: JsonSchema;
}

/** By key. A commander's flag is never among them, so that no call can change `--host`. */
export function inputsOf(view: View, hasSources: boolean): Map<string, Input> {
  const above = new Set<unknown>();
  for (const each of view.commanders) each.visitAll(({ definition }) => above.add(definition));
  const flags = view.flags.filter(
    ({ definition, secret, deprecated }) => !above.has(definition) && !secret && !deprecated,
  );
  const isRequired = (parameter: Parameter) => {
    if (!isFlag(parameter)) return !parameter.optional;
    const hasOtherPlace = !parameter.argvOnly && (hasSources || toArray(parameter.env).length > 0);
    return Boolean(parameter.required) && !hasOtherPlace;
  };
  return new Map(
    [...view.args, ...flags].map((parameter) => [
      parameter.key,
      { parameter, isRequired: isRequired(parameter), item: itemSchema(parameter) },
    ]),
  );
}

export function inputSchemaOf(inputs: ReadonlyMap<string, Input>): JsonSchema {
  const all = [...inputs];
  const schema = {
    $schema: DRAFT_07,
    type: 'object',
    properties: Object.fromEntries(all.map(([key, input]) => [key, propertySchema(key, input)])),
    required: all.filter(([, { isRequired }]) => isRequired).map(([key]) => key),
    additionalProperties: false,
  };
  // As JSON, it loses the fields that do not apply.
  return JSON.parse(jsonText(schema)) as JsonSchema;
}

/** The booleans that stand for a flag's `--no-` form, and for its use without a value. */
export function bareForms(parameter: Parameter): boolean[] {
  if (!isFlag(parameter)) return [];
  const { negated, implicit } = parameter.definition.options;
  return [...(negated === undefined ? [] : [false]), ...(implicit === undefined ? [] : [true])];
}

function propertySchema(key: string, { parameter, item }: Input): JsonSchema {
  const { description, multiple } = parameter;
  const bare = bareForms(parameter);
  const pointer = `${propertyPointer('#', key)}${bare.length ? '/anyOf/0' : ''}${multiple ? '/items' : ''}`;
  const one = rebased(item, pointer) as JsonSchema;
  const value = multiple
    ? { type: 'array', items: unsplit(one, parameter), ...countOf(parameter) }
    : one;
  const forms = bare.length ? { anyOf: [value, { type: 'boolean', enum: bare }] } : value;
  return {
    ...forms,
    description: description && withoutColor(description),
    default: defaultOf(parameter),
  };
}

function defaultOf(parameter: Parameter): unknown {
  const stored = storedDefault(parameter);
  // A `defaultText` stands for a value that differs from one machine to the next.
  if (stored === undefined || (isFlag(parameter) && parameter.definition.options.defaultText))
    return undefined;
  return isJson(parameter.type) ? parameter.default : stored;
}

function countOf(parameter: Parameter): JsonSchema {
  if (isFlag(parameter)) return { minItems: parameter.required ? 1 : undefined };
  const { optional, count } = parameter;
  return {
    minItems: optional ? undefined : count.min,
    maxItems: count.max < Infinity ? count.max : undefined,
  };
}

/** An item of a list with a separator must come through the split as it is. */
function unsplit(item: JsonSchema, { separator, trim }: Parameter): JsonSchema {
  if (!separator || item.enum || !typesOf(item).includes('string')) return item;
  const literal = separator.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return { ...item, not: { type: 'string', pattern: `^$|${literal}${trim ? '|^\\s|\\s$' : ''}` } };
}

function itemSchema({ kind, type, min, max }: Parameter): JsonSchema {
  const [minimum, maximum] = [min, max].map((bound) =>
    bound === undefined ? bound : Number(bound),
  );
  switch (kind) {
    case 'boolean':
    case 'string':
      return { type: kind };
    case 'count':
      return { type: 'integer', minimum: 0 };
    case 'int':
      return { type: 'integer', minimum, maximum };
    case 'number':
      return { type: 'number', minimum, maximum };
    // JSON would round a long integer, unless it is in quotes.
    case 'bigint': {
      const limit = Number.MAX_SAFE_INTEGER;
      const bounds = {
        minimum: Math.max(minimum ?? -limit, -limit),
        maximum: Math.min(maximum ?? limit, limit),
      };
      return {
        anyOf: [
          { type: 'integer', ...bounds },
          { type: 'string', pattern: '^[+-]?\\d+$' },
        ],
      };
    }
    case 'duration':
      return { type: 'string', examples: ['90s', '250ms', '1h30m'] };
    default:
      return customSchema(type);
  }
}

function customSchema(type: SchemaType): JsonSchema {
  const schema = jsonSchemaOf(type[SCHEMA], 'input');
  if (isJson(type))
    return schema ?? (type[SCHEMA] ? {} : { anyOf: [{ type: 'object' }, { type: 'array' }] });
  // Any other schema gets a text, and only a plain value can be made one.
  const types = schema ? typesOf(schema) : [];
  const isPlain = types.length > 0 && !types.includes('object') && !types.includes('array');
  return isPlain ? schema! : { type: 'string', enum: type.choices };
}

/** The types that a schema names. It names none if it takes anything, or only refers to another. */
export function typesOf(schema: JsonSchema): string[] {
  const forms = (schema.anyOf ?? schema.oneOf ?? []) as JsonSchema[];
  const values = ('const' in schema ? [schema.const] : (schema.enum ?? [])) as unknown[];
  const types = toArray(schema.type as string | string[] | undefined);
  const all = types.length ? types : [...forms.flatMap(typesOf), ...values.map(typeOf)];
  return [...new Set(all)].filter((type) => type !== 'null');
}

export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** A schema as it must be at `pointer` inside another: without its own head, and with its references moved. */
function rebased(schema: unknown, pointer: string, areNames = false): unknown {
  if (Array.isArray(schema)) return schema.map((each) => rebased(each, pointer));
  if (typeOf(schema) !== 'object') return schema;
  const entries = Object.entries(schema as JsonSchema).flatMap(([key, value]) => {
    if (areNames) return [[key, rebased(value, pointer)]];
    if (key === '$schema' || key === '$id') return [];
    if (key === '$ref') return [[key, String(value).replace(/^#(?=\/|$)/, () => pointer)]];
    const isData = ['const', 'enum', 'default', 'examples'].includes(key);
    const holdsNames = ['properties', 'patternProperties', 'definitions', '$defs'].includes(key);
    return [[key, isData ? value : rebased(value, pointer, holdsNames)]];
  });
  return Object.fromEntries(entries);
}
