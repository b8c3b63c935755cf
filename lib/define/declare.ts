import type { Arg, NamedArg } from '../contracts/arg.js';
import type { Bounds } from '../contracts/definition.js';
import type { Flag, NamedFlag } from '../contracts/flag.js';
import type { ArgBuilderInput } from '../contracts/inference.js';
import { kindOf } from '../model/parameters.js';
import { toArray } from '../shared/lists.js';
import { kebabCase } from '../shared/spelling.js';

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

/** `sortXBy` as `sortX-By`, since `kebabCase` takes two letters after a capital for a part of it. */
function withShortWordsApart(key: string): string {
  if (key === key.toLowerCase()) return key;
  return key.replace(/(?<=[A-Z])(?=(?:In|By|To|Of|On|Or|At|Up|If)(?![a-z]))/g, '-');
}
