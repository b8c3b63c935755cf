import { toArray } from '../shared/lists.js';
import { kindOf } from '../shared/parameters.js';
import { kebabCase, withShortWordsApart } from '../shared/spelling.js';
import type { Arg, ArgOptions } from './arg.js';
import type { HeldOptions, Kind } from './definition.js';
import type { Flag, FlagOptions } from './flag.js';
import type { ArgBuilderInput } from './inference.js';
import type { Bounds } from './numbers.js';
import type { ValueType } from './value-type.js';

/** A flag as one command declares it: its options, with its names worked out. */
export interface NamedFlag extends HeldOptions<FlagOptions>, Bounds {
  /** Its key in `ctx.flags`. */
  readonly key: string;
  /** Its spelling, without dashes. */
  readonly name: string;
  /** Its other spellings. */
  readonly aliases: readonly string[];
  /** How its text is converted. */
  readonly type: ValueType;
  /** The builder that made it. */
  readonly kind: Kind;
  /** False when it can stand alone: a boolean, a count, or a flag with `implicit`. */
  readonly needsValue: boolean;
  /** How many of the following words one use takes. Only `greedy` makes the two differ. */
  readonly takes: Required<Bounds<number>>;
  /** What the builder returned, for `ctx.get`. */
  readonly definition: Flag;
  /** The variables that an `envPrefix` gave it under its former names, or its commands'. */
  readonly formerEnv?: readonly string[];
  /** The name that earlier releases made of its key, if that differs. It works, and is never listed. */
  readonly oldName?: string | undefined;
  /** Of `formerEnv`, the variable under its `oldName`, which gets no warning. */
  readonly oldEnv?: string | undefined;
  /** Only on what a parser is given for a former name or a `negated` form: the flag that it sets. */
  readonly standsFor?: {
    readonly flag: NamedFlag;
    readonly isFormer: boolean;
    readonly isNegated: boolean;
  };
}

/** A positional argument as one command declares it. */
export interface NamedArg extends HeldOptions<ArgOptions>, Bounds {
  /** Its key in `ctx.args`. */
  readonly key: string;
  /** Its name in help. */
  readonly name: string;
  /** How its text is converted. */
  readonly type: ValueType;
  /** The builder that made it. */
  readonly kind: Kind;
  /** Whether it can be left out. */
  readonly optional: boolean;
  /** Whether its `unknownFlags` is `verbatim`. */
  readonly isVerbatim?: boolean;
  /** How many operands it takes when it is not left out. */
  readonly count: Required<Bounds<number>>;
}

export function nameFlag(key: string, definition: Flag): NamedFlag {
  const { type, options } = definition;
  const kind = kindOf(definition);
  const zero = kind === 'boolean' ? false : kind === 'count' ? 0 : undefined;
  const startsAtZero = options.default === undefined && !options.required && !options.optional;
  const needsValue = zero === undefined && options.implicit === undefined;
  const least = needsValue ? 1 : 0;
  const most = options.greedy ? (options.multiple ? Infinity : 1) : least;
  const flag = {
    ...options,
    key,
    name: options.name ?? kebabCase(key),
    aliases: toArray(options.alias),
    default: startsAtZero ? zero : options.default,
    type,
    kind,
    needsValue,
    takes: bounded(options.greedy, least, most),
    definition,
  };
  return flag.name === key || options.name !== undefined ? flag : withShortWords(flag);
}

function withShortWords(flag: NamedFlag): NamedFlag {
  const apart = withShortWordsApart(flag.key);
  if (apart === flag.key) return flag;
  const name = kebabCase(apart);
  const written = [...flag.aliases, ...toArray(flag.formerly)];
  if (written.includes(name)) return flag;
  return { ...flag, name, oldName: written.includes(flag.name) ? undefined : flag.name };
}

/** Where another flag is declared with its name, a flag keeps its old one. */
export function avoidingNames(flag: NamedFlag, isDeclared: (name: string) => boolean): NamedFlag {
  const { name, oldName } = flag;
  return oldName && isDeclared(name) ? { ...flag, name: oldName, oldName: undefined } : flag;
}

export function nameArg(key: string, definition: Arg): NamedArg {
  const { type, options } = definition;
  const count = bounded(options.multiple, 1, options.multiple ? Infinity : 1);
  const optional = Boolean(options.optional) || options.default !== undefined || count.min === 0;
  const named = {
    ...options,
    key,
    name: kebabCase(withShortWordsApart(key)),
    type,
    kind: kindOf(definition),
    optional,
    count,
  };
  return (options as ArgBuilderInput<unknown>).unknownFlags === 'verbatim'
    ? { ...named, unknownFlags: true, isVerbatim: true }
    : named;
}

function bounded(option: boolean | Bounds<number> | undefined, least: number, most: number) {
  const { min = least, max = most } = typeof option === 'object' ? option : {};
  return { min, max };
}
