import type { Commander } from '../commander.js';
import type { NamedFlag } from '../define/declare.js';
import { STATE, isCommander } from '../define/state.js';
import type { Step, Trail } from '../route/trail.js';
import { byName, present, toArray } from '../shared/lists.js';
import { spellingsOf } from '../shared/parameters.js';
import { dashed } from '../shared/spelling.js';
import { printable } from '../shared/text.js';
import { argLabel, valueLabel } from './labels.js';

/** The call forms of a trail's last step, each with the whole path. Each works when it is filled in. */
export function usageLines(trail: Trail, listed: readonly NamedFlag[]): string[] {
  const { last } = trail;
  const { command } = last;
  const path = pathWithFlags(trail);
  if (command.usage !== undefined) {
    return toArray(command.usage).map((form) => withPath(form, path, last));
  }
  const required = requiredFlags(trail).filter((flag) => spellingsAt(last, flag).length);
  const hasOptional = listed.some(
    (flag) => !flag.required || !required.some(({ definition }) => definition === flag.definition),
  );
  const flags = [
    ...required.sort(byName).map((flag) => useOf(flag, last)),
    ...(hasOptional ? ['[flags]'] : []),
  ];
  const own = command.run && ownForm(last, path, flags);
  return present(isCommander(command) ? [own, ...commanderForms(command, path, flags)] : [own]);
}

function requiredFlags({ flags, last }: Trail): NamedFlag[] {
  return (last.command.builtin ? last.flags : flags).filter(
    (flag) => flag.required && !flag.hidden,
  );
}

/** The spellings by which a flag can follow a step's name. */
export function spellingsAt({ accepted }: Step, flag: NamedFlag): string[] {
  return spellingsOf(flag).filter((name) => accepted.get(name) === flag);
}

/** A flag as it works after a step's name. Before a wrapped program, a greedy one takes its minimum. */
export function flagAt(step: Step, flag: NamedFlag): NamedFlag {
  const [name = flag.name, ...aliases] = spellingsAt(step, flag);
  if (!step.command.flagsFirst || !flag.greedy) return { ...flag, name, aliases };
  const { min } = flag.takes;
  return { ...flag, name, aliases, greedy: min > 1 && { min, max: min }, takes: { min, max: min } };
}

function useOf(declared: NamedFlag, step: Step): string {
  const flag = flagAt(step, declared);
  return dashed(flag.name) + valueLabel(flag);
}

/** The path, with each required flag that cannot follow it after the name of its own commander. */
function pathWithFlags(trail: Trail): string {
  const { steps, shown, last } = trail;
  const early = requiredFlags(trail).filter(
    (flag) => last.command.raw || !spellingsAt(last, flag).length,
  );
  const words = shown.flatMap((name, at) => {
    const step = steps.at(at - shown.length)!;
    const own = step === last ? [] : step.flags.filter((flag) => early.includes(flag));
    return [name, ...own.map((flag) => useOf(flag, step))];
  });
  return printable(words.join(' '));
}

/** An author's form, with the path in place of the command's name. */
function withPath(form: string, path: string, { command, name }: Step): string {
  const first = /^[^\s]*?(?=:?(\s|$))/.exec(form)![0];
  const isNamed = first === command.name || first === name;
  return (isNamed ? path + form.slice(first.length) : `${path} ${form}`).trimEnd();
}

function ownForm(step: Step, path: string, flags: readonly string[]): string {
  const { command, args } = step;
  if (command.raw) return [path, ...(command.args ? args.map(argLabel) : ['[<args>]'])].join(' ');
  // A greedy flag would take the operands that follow it.
  const areLast =
    !command.flagsFirst &&
    [...step.accepted.values()].some(({ takes, hidden }) => !hidden && takes.max > takes.min);
  const at = areLast ? args.filter((arg) => !arg.afterDashes).length : 0;
  return [path, ...args.map(argLabel).toSpliced(at, 0, ...flags)].join(' ');
}

function commanderForms(commander: Commander, path: string, flags: readonly string[]) {
  const start = [path, ...flags].join(' ');
  const { registry, options } = commander[STATE];
  const subcommand = options.defaultCommand === undefined ? '<subcommand>' : '[<subcommand>]';
  return [
    (registry.commands.size > 0 || !commander.run) && `${start} ${subcommand} [<args>]`,
    options.version !== undefined &&
      `${path} ${['version', ...toArray(options.versionAlias)].map(dashed).join(' | ')}`,
  ];
}
