// Each function names what an author wrote, and says what is wrong with it.
import { toArray } from '../many.js';
import { quote } from '../text.js';
import type { Args } from './arg.js';
import type { Command } from './command.js';
import {
  type Holder,
  type NamedArg,
  type NamedFlag,
  nameArg,
  nameFlag,
  spellingsOf,
} from './declare.js';
import type { Flags } from './flag.js';
import { boundsProblem } from './numbers.js';
import type { CommanderOptions } from './options.js';
import { isTypeable } from './spelling.js';

/** Things in the order of their declaration, and all that is wrong with them. */
export interface Declared<T> {
  readonly list: readonly T[];
  readonly problems: readonly string[];
}

/** Each is a problem, or falsy where there is none. */
type Findings = unknown[];

export const found = (findings: Findings) => findings.filter(Boolean) as string[];

/** `earlier` are the flags that the same commander has already. */
export function declareFlags(
  flags: Flags,
  earlier: readonly NamedFlag[] = [],
): Declared<NamedFlag> {
  const list = [...earlier];
  const problems: string[] = [];
  const keys = new Set(earlier.map(({ key }) => key));
  const taken = new Set(earlier.flatMap(spellingsOf));
  for (const key of Object.keys(flags)) {
    const refuse = (problem: string) => problems.push(`flag ${quote(key)} ${problem}`);
    if (keys.has(key)) refuse('is declared twice');
    else if (!flags[key]?.type?.name) refuse('was not made by a flag builder');
    else {
      const flag = nameFlag(key, flags[key]);
      for (const name of spellingsOf(flag)) {
        if (!isTypeable(name) || name.includes('='))
          refuse(`has a name that cannot be typed: ${quote(String(name))}`);
        else if (taken.has(name)) refuse(`uses the name ${quote(name)} a second time`);
        taken.add(name);
      }
      found([...flagProblems(flag), ...valueProblems(flag)]).forEach(refuse);
      list.push(flag);
    }
  }
  return { list, problems };
}

function flagProblems(flag: NamedFlag): Findings {
  const hasDefault = flag.default !== undefined;
  return [
    flag.required && hasDefault && 'is required but has a default',
    flag.required && flag.deprecated && 'is required but deprecated',
    flag.kind === 'boolean' &&
      flag.optional &&
      (flag.required || hasDefault) &&
      'is optional, so it can neither be required nor have a default',
    flag.greedy && greedProblem(flag),
  ];
}

function greedProblem({ greedy, multiple, implicit, needsValue, takes }: NamedFlag) {
  if (!needsValue && implicit === undefined) return 'is greedy but takes no value';
  if (!multiple && needsValue) return 'is greedy, which needs multiple or implicit';
  if (!multiple && greedy !== true) return 'has bounds on greedy, which need multiple';
  if (needsValue !== takes.min > 0) return 'may take no word if, and only if, it has implicit';
  return countProblem(takes);
}

export function declareArgs(args: Args): Declared<NamedArg> {
  const list: NamedArg[] = [];
  const problems: string[] = [];
  for (const key of Object.keys(args)) {
    const refuse = (problem: string) => problems.push(`argument ${quote(key)} ${problem}`);
    if (!args[key]?.type?.name) refuse('was not made by an arg builder');
    else {
      const arg = nameArg(key, args[key]);
      found([...argProblems(arg, list), ...valueProblems(arg)]).forEach(refuse);
      list.push(arg);
    }
  }
  return { list, problems };
}

function argProblems({ count, multiple, afterDashes }: NamedArg, earlier: NamedArg[]): Findings {
  return [
    countProblem(count),
    multiple &&
      !afterDashes &&
      earlier.some((other) => other.multiple && !other.afterDashes) &&
      'is a second multiple argument',
    afterDashes && !multiple && 'has afterDashes, which needs multiple',
    earlier.at(-1)?.afterDashes && 'follows the one with afterDashes, which must be last',
  ];
}

function countProblem({ min, max }: NamedArg['count']) {
  return !(min >= 0 && max >= Math.max(min, 1)) && 'has bounds that no count can meet';
}

function valueProblems(holder: Holder): Findings {
  const { kind, type, separator, min = -Infinity, max = Infinity } = holder;
  const findings: Findings = [
    type.choices?.length === 0 && 'has no choices',
    min > max && 'has a min above its max',
    separator === '' && 'has an empty separator',
    separator !== undefined && !holder.multiple && 'has a separator, which needs multiple',
  ];
  for (const value of toArray(holder.default)) {
    const outside = boundsProblem(value, holder);
    findings.push(
      typeof value === 'string' &&
        ['boolean', 'count', 'int', 'bigint', 'number', 'duration'].includes(kind) &&
        'has a text for its default, not a value',
      outside && `has a default that ${outside}`,
      kind === 'choice' &&
        !type.choices?.includes(value as string) &&
        'has a default that is not one of its choices',
    );
  }
  return findings;
}

/** Options that make no sense together on a command, or on a commander. */
export function shapeProblems({ raw, flagsFirst }: Command, args: readonly NamedArg[]): string[] {
  const splitsAtDashes = args.at(-1)?.afterDashes;
  return found([
    raw && flagsFirst && 'a raw command has no flags to put first',
    (raw || flagsFirst) && splitsAtDashes && 'afterDashes goes with neither raw nor flagsFirst',
  ]);
}

export function commanderProblems(options: CommanderOptions): string[] {
  const { args, versionAlias } = options;
  const runs = options.run !== undefined;
  return found([
    runs && options.defaultCommand !== undefined && 'it has both run and defaultCommand',
    !runs && (args || options.flagsFirst) && 'args and flagsFirst need a run of its own',
    args && options.onCommandNotFound !== undefined && 'with args, onCommandNotFound cannot run',
    versionAlias && options.version === undefined && 'versionAlias needs a version',
    !toArray(versionAlias).every(isTypeable) && 'versionAlias has a name that cannot be typed',
  ]);
}
