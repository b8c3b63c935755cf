import { toArray } from '../many.js';
import { isTypeable, quote } from '../text.js';
import type { ArgOptions, Args } from './arg.js';
import type { Flag, FlagOptions, Flags } from './flag.js';
import { type Bounds, boundsProblem, isBounded } from './numbers.js';
import { kebabCase } from './spelling.js';
import type { ValueType } from './value-type.js';

/** A flag as one command declares it: its options, with its names worked out. */
export interface NamedFlag extends FlagOptions, Bounds {
  /** Its key in `ctx.flags`. */
  readonly key: string;
  /** Its spelling, without dashes. */
  readonly name: string;
  /** Its other spellings. */
  readonly aliases: readonly string[];
  /** How its text is converted. */
  readonly type: ValueType;
  /** False when it can stand alone: a boolean, a count, or a flag with `implicit`. */
  readonly needsValue: boolean;
  /** What the builder returned, for `ctx.get`. */
  readonly definition: Flag;
}

/** A positional argument as one command declares it. */
export interface NamedArg extends ArgOptions, Bounds {
  /** Its key in `ctx.args`. */
  readonly key: string;
  /** Its name in help. */
  readonly name: string;
  /** How its text is converted. */
  readonly type: ValueType;
  /** Whether it can be left out. */
  readonly optional: boolean;
  /** How many operands it takes when it is not left out. */
  readonly count: Required<Bounds<number>>;
}

export function nameFlag(key: string, definition: Flag): NamedFlag {
  const { type, options } = definition;
  const zero = type.name === 'boolean' ? false : type.name === 'count' ? 0 : undefined;
  return {
    ...options,
    key,
    name: options.name ?? kebabCase(key),
    aliases: toArray(options.alias),
    default: options.default === undefined && !options.required ? zero : options.default,
    type,
    needsValue: zero === undefined && options.implicit === undefined,
    definition,
  };
}

/** Flags in the order of their declaration, and by each spelling. */
export interface FlagSet {
  readonly list: NamedFlag[];
  readonly bySpelling: Map<string, NamedFlag>;
}

/** Names a command's flags, and adds whatever is wrong with them to `problems`. */
export function declareFlags(flags: Flags, problems: string[]): FlagSet {
  const set: FlagSet = { list: [], bySpelling: new Map() };
  for (const key of Object.keys(flags)) declareFlag(set, key, flags[key], problems);
  return set;
}

export function declareFlag(
  set: FlagSet,
  key: string,
  definition: Flag | undefined,
  problems: string[],
): void {
  const refuse = (problem: string) => void problems.push(`flag ${quote(key)} ${problem}`);
  if (!definition?.type?.name) return refuse('was not made by a flag builder');
  const flag = nameFlag(key, definition);
  const names = [flag.name].concat(flag.aliases);
  for (let at = 0; at < names.length; at++) {
    const name = names[at]!;
    if (!isTypeable(name) || name.includes('='))
      refuse(`has a name that cannot be typed: ${quote(String(name))}`);
    else if (set.bySpelling.has(name)) refuse(`uses the name ${quote(name)} a second time`);
    set.bySpelling.set(name, flag);
  }
  if (flag.required && flag.default !== undefined) refuse('is required but has a default');
  const hasTextDefault = typeof flag.default === 'string' && flag.type.name !== 'string';
  if (flag.type.choices || isBounded(flag) || hasTextDefault) checkValues(flag, refuse);
  set.list.push(flag);
}

/** Names a command's arguments, and adds whatever is wrong with them to `problems`. */
export function declareArgs(args: Args, problems: string[]): NamedArg[] {
  const named: NamedArg[] = [];
  for (const [key, definition] of Object.entries(args)) {
    const refuse = (problem: string) => problems.push(`argument ${quote(key)} ${problem}`);
    if (!definition?.type?.name) {
      refuse('was not made by an arg builder');
      continue;
    }
    const { type, options } = definition;
    const { multiple } = options;
    const { min = 1, max = multiple ? Infinity : 1 } = typeof multiple === 'object' ? multiple : {};
    const optional = Boolean(options.optional) || options.default !== undefined || min === 0;
    const arg = { ...options, key, name: kebabCase(key), type, optional, count: { min, max } };
    if (!(min >= 0 && max >= Math.max(min, 1))) refuse('has bounds that no count can meet');
    if (multiple && named.some((other) => other.multiple)) refuse('is a second multiple argument');
    checkValues(arg, refuse);
    named.push(arg);
  }
  return named;
}

function checkValues(holder: NamedFlag | NamedArg, refuse: (problem: string) => void): void {
  const { choices } = holder.type;
  if (choices?.length === 0) refuse('has no choices');
  if ((holder.min ?? -Infinity) > (holder.max ?? Infinity)) refuse('has a min above its max');
  for (const value of toArray(holder.default)) {
    if (
      typeof value === 'string' &&
      /^(boolean|count|int|bigint|number|duration)$/.test(holder.type.name)
    ) {
      refuse('has a text for its default, not a value');
    }
    const problem = boundsProblem(value, holder);
    if (problem) refuse(`has a default that ${problem}`);
    if (holder.type.name === 'choice' && !choices?.includes(value as string)) {
      refuse('has a default that is not one of its choices');
    }
  }
}
