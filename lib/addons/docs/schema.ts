import { camelCase } from '../../shared/spelling.js';
import type { CommandDescription, FlagDescription } from './description.js';

type Schema = Record<string, unknown>;

/**
 * A JSON Schema (draft-07) of the program's config file, for editors. It allows keys that it does not
 * name, since a file may also hold hidden flags and keys of the program's own.
 */
export function toJsonSchema(description: CommandDescription): Record<string, unknown> {
  const schema = sectionSchema(description, '#');
  const top = { $schema: 'http://json-schema.org/draft-07/schema#', title: description.name };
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
    const place = `${pointer}/properties/${encodeURIComponent(each.name.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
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
  const forms = multiple ? [{ type: 'array', items: { anyOf: one } }, ...one] : one;
  if (separator) forms.push({ type: 'string' });
  if (negated) forms.push({ const: false });
  if (implicit) forms.push({ const: true });
  const about = { description: description || undefined, default: defaultValue };
  // With `null`, a key sets nothing.
  if (forms.length > 1) return { ...about, anyOf: [...forms, { type: 'null' }] };
  const [{ type, enum: choices, ...rest }] = forms as [Schema];
  return {
    ...about,
    ...rest,
    type: [type, 'null'],
    enum: choices && [...(choices as string[]), null],
  };
}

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
    case 'string':
      return [{ type }];
    case 'count':
      return [{ type: 'integer', minimum: 0 }];
    case 'int':
      return [{ type: 'integer', minimum, maximum }];
    case 'number':
      return [{ type, minimum, maximum }];
    // Many parsers would round a long integer, unless it is in quotes.
    case 'bigint':
      return [
        { type: 'integer', minimum, maximum },
        { type: 'string', pattern: '^[+-]?\\d+$' },
      ];
    case 'duration':
      return [
        { type: 'string', pattern: '^[+-]?(0|([\\d.]+(ns|[uµμ]s|ms|s|m|h))+)$' },
        { const: 0 },
      ];
    default:
      return [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
  }
}
