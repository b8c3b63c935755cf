import { type Many, toArray } from '../shared/lists.js';
import { isFlag } from '../shared/parameters.js';
import { isExclusive, ruleBetween } from '../shared/rules.js';
import { quote } from '../shared/text.js';
import type { Declared } from './check.js';
import type { Command } from './command.js';
import type { NamedArg, NamedFlag } from './declare.js';
import { STATE, isCommander } from './state.js';

/** A rule between a command's own flags and arguments, by their keys. A default or a false is not "given". */
export type Rule<Key extends string = string> =
  | { readonly atMostOne: readonly Key[] }
  | { readonly exactlyOne: readonly Key[] }
  | { readonly atLeastOne: readonly Key[] }
  | { readonly allOrNone: readonly Key[] }
  | { readonly when: Key; readonly requires: readonly Key[] };

/** A rule with its flags looked up. */
export interface NamedRule {
  /** The key of the rule's list. */
  readonly kind: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone' | 'requires';
  /** The flags of that list. For `requires`, the flag of `when` comes first. */
  readonly flags: readonly NamedFlag[];
  /** The same with its arguments among them, if it names any. */
  readonly members?: readonly (NamedFlag | NamedArg)[];
}

const KINDS = ['atMostOne', 'exactlyOne', 'atLeastOne', 'allOrNone', 'requires'] as const;

export function declareRules(
  command: Command,
  byKey: ReadonlyMap<string, NamedFlag>,
  args: readonly NamedArg[],
): Declared<NamedRule> {
  const list: NamedRule[] = [];
  const problems: string[] = [];
  writtenRules(command).forEach((written, at) => {
    const refuse = (problem: string) => problems.push(`rule ${at + 1} ${problem}`);
    const { when, ...lists } = { ...written } as Record<string, Many<string> | undefined>;
    const kind = KINDS.find((each) => Object.keys(lists).join() === each);
    if (!kind || (kind === 'requires') !== (typeof when === 'string')) {
      return refuse(`must have one of ${KINDS.join(', ')}, and when only with requires`);
    }
    const keys = [...toArray(when), ...toArray(lists[kind])];
    const members = keys.flatMap((key) => {
      const member = byKey.get(key) ?? args.find((arg) => arg.key === key);
      if (!member) refuse(`names ${quote(String(key))}, which is no key of its flags or arguments`);
      return member ?? [];
    });
    const rule = ruleBetween(kind, members);
    if (keys.length < 2) refuse('needs two flags or more');
    if (new Set(keys).size < keys.length) refuse('names a flag twice');
    if (isExclusive(rule) && rule.flags.some((flag) => flag.required))
      refuse('excludes a required flag');
    if (isExclusive(rule) && members.some((each) => !isFlag(each) && !each.optional))
      refuse('excludes a required argument');
    list.push(rule);
  });
  return { list, problems };
}

/** A command that is a class instance may have a `rules` field that means something else, as a linter's would. */
function writtenRules(command: Command): readonly Rule[] {
  if (isCommander(command)) return toArray(command[STATE].options.rules);
  const rules = toArray(command.rules);
  const isInstance = command.constructor?.name !== 'Object';
  return isInstance && !rules.some((rule) => KINDS.some((kind) => kind in Object(rule)))
    ? []
    : rules;
}
