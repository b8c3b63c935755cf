// The usage lines. Each works when it is filled in: every value reaches the name that is shown.
import type { NamedFlag } from '../contracts/flag.js';
import type { Step } from '../contracts/route.js';
import { STATE, isCommander } from '../define/state.js';
import { wrapsProgram } from '../model/operands.js';
import { spellingsOf } from '../model/parameters.js';
import type { Trail } from '../model/trail.js';
import { present, toArray } from '../shared/lists.js';
import { dashed } from '../shared/spelling.js';
import { printable } from '../shared/text.js';
import { argLabel, valueLabel } from './labels.js';

/** The call forms of a trail's last step. `byDefault` ends in the command that runs if none is named. */
export function usageLines(trail: Trail, byDefault?: Trail): string[] {
  const { last } = trail;
  const { command } = last;
  const path = pathWithFlags(trail);
  if (command.usage !== undefined) {
    return toArray(command.usage).map((form) => withPath(form, path, last));
  }
  const own = command.run ? [ownForm(trail, path)] : [];
  if (!isCommander(command)) return own;

  const { registry, options } = command[STATE];
  const isImplied = options.defaultCommand !== undefined && !byDefault;
  const flags = flagWords(trail, (flag) => !flag.local, byDefault?.last);
  const named = [path, ...flags, isImplied ? '[<subcommand>]' : '<subcommand>', '[<args>]'];
  const versions = ['version', ...toArray(options.versionAlias)].map(dashed);
  return present([
    ...(byDefault ? defaultForms(byDefault) : own),
    (registry.commands.size > 0 || !command.run) && named.join(' '),
    options.version !== undefined && `${printable(trail.shown.join(' '))} ${versions.join(' | ')}`,
  ]);
}

/** A default command's forms. Its name is left out, unless it must end the list of a greedy flag. */
function defaultForms(trail: Trail): string[] {
  const { last } = trail;
  const full = pathWithFlags(trail);
  const needsName = trail.flags.some(
    (flag) => flag.takes.max > flag.takes.min && isEarly(flag, last),
  );
  const path = needsName ? full : full.slice(0, -last.name.length - 1);
  const { usage } = last.command;
  return usage === undefined
    ? [ownForm(trail, path)]
    : toArray(usage).map((form) => withPath(form, path, last));
}

/** An author's form, with the path in place of the command's name. */
function withPath(form: string, path: string, { command, name }: Step): string {
  const first = /^[^\s]*?(?=:?(\s|$))/.exec(form)![0];
  const isNamed = first === command.name || first === name;
  return (isNamed ? path + form.slice(first.length) : `${path} ${form}`).trimEnd();
}

function ownForm(trail: Trail, path: string): string {
  const { command, args } = trail.last;
  if (command.raw) return [path, ...(command.args ? args.map(argLabel) : ['[<args>]'])].join(' ');
  // A greedy flag would take the operands that follow it.
  const takesMore = trail.flags.some(({ takes, hidden }) => !hidden && takes.max > takes.min);
  const at = takesMore && !command.flagsFirst ? args.filter((arg) => !arg.afterDashes).length : 0;
  return [path, ...args.map(argLabel).toSpliced(at, 0, ...flagWords(trail))].join(' ');
}

/** The spellings by which a flag can follow a step's name. */
export function spellingsAt({ accepted }: Step, flag: NamedFlag): string[] {
  return spellingsOf(flag).filter((name) => accepted.get(name) === flag);
}

/** A flag as it works after a step's name. Before a wrapped program, a greedy one takes its minimum. */
export function flagAt(step: Step, flag: NamedFlag, takesMinimum: boolean): NamedFlag {
  const [name = flag.name, ...aliases] = spellingsAt(step, flag);
  if (!takesMinimum || !flag.greedy) return { ...flag, name, aliases };
  const { min } = flag.takes;
  return { ...flag, name, aliases, greedy: min > 1 && { min, max: min }, takes: { min, max: min } };
}

function useOf(declared: NamedFlag, step: Step, takesMinimum: boolean): string {
  const flag = flagAt(step, declared, takesMinimum);
  return dashed(flag.name) + valueLabel(flag);
}

/** Whether a line that ends at the last step is refused without the flag. */
function isNeeded(flag: NamedFlag, { command, flags }: Step): boolean {
  return Boolean(flag.required && (flags.includes(flag) || !(flag.local || command.builtin)));
}

/** The required flags that can follow the last step's name, and `[flags]` if there are others. */
function flagWords(
  { flags, last }: Trail,
  isWanted: (flag: NamedFlag) => boolean = () => true,
  byDefault?: Step,
) {
  const all = flags.filter(
    (flag) => !flag.hidden && isWanted(flag) && spellingsAt(last, flag).length,
  );
  const needed = all.filter((flag) => isNeeded(flag, last));
  const words = needed.map((flag) => useOf(flag, last, wrapsProgram(last, byDefault)));
  return all.length > needed.length ? [...words, '[flags]'] : words;
}

/** Whether a line that ends at the last step needs a flag, and cannot have it after that name. */
function isEarly(flag: NamedFlag, last: Step): boolean {
  const isOutOfReach = last.command.raw || !spellingsAt(last, flag).length;
  return !flag.hidden && isNeeded(flag, last) && isOutOfReach;
}

/** The path, with each required flag that cannot follow it placed after its own commander's name. */
function pathWithFlags({ steps, shown, last }: Trail): string {
  const words = shown.flatMap((name, at) => {
    const step = steps.at(at - shown.length)!;
    // The minimum works whether or not a default command turns out to wrap a program.
    const hasDefault = isCommander(step.command) && step.command[STATE].options.defaultCommand;
    const early = (step === last ? [] : step.flags).filter((flag) => isEarly(flag, last));
    return [
      name,
      ...early.map((flag) => useOf(flag, step, wrapsProgram(step) || Boolean(hasDefault))),
    ];
  });
  return printable(words.join(' '));
}
