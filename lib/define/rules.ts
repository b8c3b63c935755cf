import type { NamedArg } from '../contracts/arg.js';
import type { Command, NamedRule, Rule } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import { isFlag } from '../model/parameters.js';
import { isExclusive, ruleBetween } from '../model/rules.js';
import { type Many, toArray } from '../shared/lists.js';
import { quote } from '../shared/text.js';
import type { Declared } from './check.js';
import { STATE, isCommander } from './state.js';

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
