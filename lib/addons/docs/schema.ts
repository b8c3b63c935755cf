import { DRAFT_07, propertyPointer } from '../../model/schemas.js';
import { camelCase } from '../../shared/spelling.js';
import type { CommandDescription, FlagDescription } from './description.js';

type Schema = Record<string, unknown>;

/**
 * A JSON Schema (draft-07) of the program's config file, for editors. It allows keys that it does not
 * name, since a file may also hold hidden flags and keys of the program's own.
 */
export function toJsonSchema(description: CommandDescription): Record<string, unknown> {
  const schema = sectionSchema(description, '#');
  const top = { $schema: DRAFT_07, title: description.name };
  // As JSON, it loses the fields that do not apply.
  return JSON.parse(JSON.stringify({ ...top, ...schema, type: 'object' })) as Schema;
}

/** `pointer` is where the section stands in the schema. Its other names refer to that. */
function sectionSchema(command: CommandDescription, pointer: string): Schema {
  const flags = [...command.inheritedFlags, ...command.flags].filter(({ argvOnly }) => !argvOnly);
  const ofFlags = byKey(flags, flagSchema);
  const commands = command.commands.filter(({ kind }) => kind !== 'builtin');
  // A key that is a flag's too has both meanings, and is left unchecked.
  const isShared = (key: string) =>
    ofFlags.has(key) || flags.some(({ name }) => name.startsWith(`${key}.`));
  const ofCommands = byKey(commands, (each, key) => {
    if (isShared(key) || isShared(each.name)) return { description: each.synopsis };
    const place = propertyPointer(pointer, each.name);
    return key === each.name ? sectionSchema(each, place) : { $ref: place };
  });
  return {
    description: command.synopsis || undefined,
    type: ['object', 'null'],
    properties: Object.fromEntries([...ofFlags, ...ofCommands]),
  };
}

/** A schema for each spelling of each item. One that is declared beats one in camelCase. */
function byKey<Item extends Pick<FlagDescription, 'name' | 'aliases'>>(
  items: readonly Item[],
  schemaOf: (item: Item, key: string) => Schema,
): Map<string, Schema> {
  const spelled = items.flatMap((item) =>
    [item.name, ...item.aliases].map((key) => [key, item] as const),
  );
  const owners = new Map([
    ...spelled.map(([key, item]) => [camelCase(key), item] as const),
    ...spelled,
  ]);
  return new Map(Array.from(owners, ([key, item]) => [key, schemaOf(item, key)]));
}

function flagSchema(flag: FlagDescription): Schema {
  const { description, defaultValue, multiple, separator, negated, implicit } = flag;
  const one = valueSchema(flag);
  const forms: Schema[] = multiple ? [{ type: 'array', items: { anyOf: one } }, ...one] : one;
  if (multiple && flag.type === 'key=value')
    forms.push({ type: 'object', additionalProperties: { anyOf: one } });
  if (separator) forms.push({ type: 'string' });
  if (negated) forms.push({ const: false });
  if (implicit) forms.push({ const: true });
  const about = { description: description || undefined, default: defaultValue };
  // With `null`, a key sets nothing.
  return { ...about, anyOf: [...forms, { type: 'null' }] };
}

// A pattern has no flags, so each letter is written in both cases.
const BOOLEAN = '[01]|t|true|yes|on|f|false|no|off'.replace(
  /[a-z]/g,
  (letter) => `[${letter}${letter.toUpperCase()}]`,
);
const INTEGER = '[+-]?(\\d[\\d_]*(\\.0+)?|0[xXoObB][\\da-fA-F_]+)';
const NUMBER = '[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?';

/** The reader takes any value as a text too. No schema can hold that to the bounds. */
const inQuotes = (pattern: string) => ({ type: 'string', pattern: `^\\s*(${pattern})\\s*$` });

/** The forms of one value. */
function valueSchema({ type, choices, min, max }: FlagDescription): Schema[] {
  if (choices) {
    const numbers = choices.filter((each) => String(Number(each)) === each).map(Number);
    const booleans = [true, false].filter((each) => choices.includes(String(each)));
    const others = [...numbers, ...booleans];
    return [{ type: 'string', enum: choices }, ...(others.length ? [{ enum: others }] : [])];
  }
  const [minimum, maximum] = [min, max].map((bound) =>
    bound === undefined ? bound : Number(bound),
  );
  switch (type) {
    case 'boolean':
      return [{ type }, { enum: [0, 1] }, inQuotes(BOOLEAN)];
    case 'count':
      return [{ type: 'integer', minimum: 0 }, inQuotes(INTEGER)];
    case 'int':
    case 'bigint':
      return [{ type: 'integer', minimum, maximum }, inQuotes(INTEGER)];
    case 'number':
      return [{ type, minimum, maximum }, inQuotes(NUMBER)];
    case 'duration':
      return [
        { type: 'string', pattern: '^[+-]?(0|([\\d.]+(ns|[uµμ]s|ms|s|m|h))+)$' },
        { const: 0 },
      ];
    case 'json':
      return ['object', 'array', 'string', 'number', 'boolean'].map((each) => ({ type: each }));
    default:
      return [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
  }
}
