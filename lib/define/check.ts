// Checks the flags, arguments and options that an author wrote.
import type { Args, NamedArg } from '../contracts/arg.js';
import type { Flags, NamedFlag } from '../contracts/flag.js';
import type { CommanderOptions } from '../contracts/options.js';
import { type Parameter, allSpellingsOf, isSwitch } from '../model/parameters.js';
import { toArray } from '../shared/lists.js';
import { inEnglish } from '../shared/phrases.js';
import { quote } from '../shared/text.js';
import { avoidingNames, nameArg, nameFlag } from './declare.js';
import { boundsProblem } from './numbers.js';

/** For each option, what is wrong with it, or something falsy. */
export type Checks<Options, Place = void> = {
  readonly [Option in keyof Options & string]?: (options: Options, place: Place) => unknown;
};

/** Runs the checks of the options that are there. */
export function problemsOf<Options, Place>(
  options: Options,
  checks: Checks<Options, Place>,
  place?: Place,
): string[] {
  const problems: string[] = [];
  for (const option of Object.keys(checks) as (keyof typeof checks)[]) {
    const problem = options[option] !== undefined && checks[option]!(options, place!);
    if (problem) problems.push(problem as string);
  }
  return problems;
}

const VALUE_CHECKS: Checks<Parameter> = {
  type: ({ type }) => type.choices?.length === 0 && 'has no choices',
  min: ({ min, max }) => min! > (max ?? Infinity) && 'has a min above its max',
  separator: ({ separator, multiple }) =>
    multiple
      ? separator !== false &&
        !(separator && typeof separator === 'string') &&
        'has an empty separator, or one that is no text'
      : 'has a separator, which needs multiple',
  trim: ({ trim, separator }) => trim && !separator && 'has trim, which needs a separator',
  default: (parameter) =>
    toArray(parameter.default)
      .map((value) => defaultProblem(value, parameter))
      .find(Boolean),
};

function defaultProblem(value: unknown, parameter: Parameter): string | undefined {
  const { kind, type } = parameter;
  if (kind === 'choice' && !type.choices?.includes(value as string)) {
    return 'has a default that is not one of its choices';
  }
  const holdsNoText = ['boolean', 'count', 'int', 'bigint', 'number', 'duration'].includes(kind);
  if (holdsNoText && typeof value === 'string') return 'has a text for its default, not a value';
  const outside = boundsProblem(value, parameter);
  return outside && `has a default that ${inEnglish(outside)}`;
}

const FLAG_CHECKS: Checks<NamedFlag> = {
  ...VALUE_CHECKS,
  required: ({ required, deprecated, default: value }) =>
    required &&
    (value === undefined
      ? deprecated && 'is required but deprecated'
      : 'is required but has a default'),
  optional: (flag) =>
    (flag.kind === 'boolean' || flag.multiple) &&
    flag.optional &&
    (flag.required || flag.default !== undefined) &&
    'is optional, so it can neither be required nor have a default',
  negated: (flag) => isSwitch(flag) && 'has negated, which is for a flag that takes a value',
  greedy({ greedy, multiple, implicit, needsValue, takes }) {
    if (!greedy) return undefined;
    if (!needsValue && implicit === undefined) return 'is greedy but takes no value';
    if (!multiple && needsValue) return 'is greedy, which needs multiple or implicit';
    if (!multiple && greedy !== true) return 'has bounds on greedy, which need multiple';
    const isBound = ([key, n]: [string, unknown]) => /^(min|max)$/.test(key) && !(Number(n) % 1);
    if (!Object.entries(greedy).every(isBound))
      return 'has more in greedy than a whole min and max';
    if (needsValue && takes.min < 1) return 'may take no word, so it needs implicit';
    if (!needsValue && takes.min > 0) return 'must take a word, so it cannot have implicit';
    return countProblem(takes);
  },
};

const ARG_CHECKS: Checks<NamedArg> = {
  ...VALUE_CHECKS,
  multiple: ({ count }) => countProblem(count),
  unknownFlags: ({ unknownFlags, multiple, separator }) =>
    unknownFlags &&
    (!multiple || separator) &&
    'has unknownFlags, which needs multiple and no separator',
  afterDashes: (arg) => arg.afterDashes && !arg.multiple && 'has afterDashes, which needs multiple',
};

function countProblem({ min, max }: NamedArg['count']) {
  return !(min >= 0 && max >= Math.max(min, 1)) && 'has bounds that no count can meet';
}

export const COMMANDER_CHECKS: Checks<CommanderOptions> = {
  defaultCommand: (options) => options.run !== undefined && 'it has both run and defaultCommand',
  args: (options) =>
    options.run === undefined
      ? 'args need a run of its own'
      : options.onCommandNotFound !== undefined && 'with args, onCommandNotFound cannot run',
  flagsFirst: (options) =>
    options.flagsFirst && options.run === undefined && 'flagsFirst needs a run of its own',
  envPrefix: ({ envPrefix }) =>
    !/^[a-z_]\w*$/i.test(envPrefix!) && "envPrefix must be a variable's name",
  nearMiss: ({ nearMiss }) =>
    !['warn', 'refuse', 'ignore'].includes(nearMiss!) && 'nearMiss must be warn, refuse or ignore',
  versionAlias: ({ version, versionAlias }) =>
    version === undefined
      ? 'versionAlias needs a version'
      : !toArray(versionAlias).every((name) => isTypeable(name) && !/=|^h(elp)?$/.test(name)) &&
        "versionAlias has a name that cannot be typed, or is help's",
};

/** Things in the order of their declaration, and all that is wrong with them. */
export interface Declared<T> {
  readonly list: readonly T[];
  readonly problems: readonly string[];
}

/** `earlier` are the flags that the same commander has already. */
export function declareFlags(
  flags: Flags,
  earlier: readonly NamedFlag[] = [],
): Declared<NamedFlag> {
  const named = earlier.slice();
  const problems: string[] = [];
  const refuse = (key: string, problem: string) => problems.push(`flag ${quote(key)} ${problem}`);
  for (const key of Object.keys(flags)) {
    if (earlier.some((flag) => flag.key === key)) refuse(key, 'is declared twice');
    else if (!flags[key]?.type?.name) refuse(key, 'was not made by a flag builder');
    else named.push(nameFlag(key, flags[key]));
  }
  const list = named.some(({ oldName }) => oldName) ? avoidingEachOther(named) : named;
  const taken = new Set(list.slice(0, earlier.length).flatMap(allSpellingsOf));
  for (const flag of list.slice(earlier.length)) {
    const { key } = flag;
    for (const name of allSpellingsOf(flag)) {
      if (!isTypeable(name) || name.includes('=')) {
        const shown = quote(String(name));
        refuse(key, `has a name that cannot be typed: ${shown} (no leading dash, space or =)`);
      } else if (taken.has(name)) refuse(key, `uses the name ${quote(name)} a second time`);
      taken.add(name);
    }
    for (const problem of problemsOf(flag, FLAG_CHECKS)) refuse(key, problem);
  }
  return { list, problems };
}

function avoidingEachOther(flags: readonly NamedFlag[]): NamedFlag[] {
  const uses = new Map<string, number>();
  for (const name of flags.flatMap(allSpellingsOf)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return flags.map((flag) => avoidingNames(flag, (name) => uses.get(name)! > 1));
}

export function declareArgs(args: Args): Declared<NamedArg> {
  const list: NamedArg[] = [];
  const problems: string[] = [];
  for (const key of Object.keys(args)) {
    const refuse = (problem: string) => problems.push(`argument ${quote(key)} ${problem}`);
    if (!args[key]?.type?.name) refuse('was not made by an arg builder');
    else {
      const arg = nameArg(key, args[key]);
      if (list.at(-1)?.afterDashes) refuse('follows the one with afterDashes, which must be last');
      else if (arg.multiple && !arg.afterDashes && list.some((other) => other.multiple))
        refuse('is a second multiple argument');
      if (arg.afterDashes && [...list, arg].some((other) => other.isVerbatim))
        refuse('has afterDashes, but verbatim unknownFlags take the -- too');
      if (arg.unknownFlags && list.some((other) => other.unknownFlags))
        refuse('is a second one with unknownFlags');
      problemsOf(arg, ARG_CHECKS).forEach(refuse);
      list.push(arg);
    }
  }
  return { list, problems };
}

const TYPEABLE = /^(?!-)[^\s\0-\x1f\x7f-\x9f]+$/;

/** Whether a name is one word that no parser takes for a flag. */
export function isTypeable(name: unknown): name is string {
  return typeof name === 'string' && TYPEABLE.test(name);
}
