import type { Commander } from '../commander.js';
import type { NamedFlag } from '../define/declare.js';
import { STATE, isCommander } from '../define/state.js';
import type { Step, Trail } from '../route/trail.js';
import { present, toArray } from '../shared/lists.js';
import { dashed } from '../shared/spelling.js';
import { printable } from '../shared/text.js';
import { argLabel, valueLabel } from './labels.js';

/** The call forms of a trail's last step, each with the whole path. */
export function usageLines({ last, shown }: Trail, flags: readonly NamedFlag[]): string[] {
  const { command } = last;
  const path = printable(shown.join(' '));
  if (command.usage !== undefined) {
    return toArray(command.usage).map((form) => withPath(form, path, last));
  }
  const start = flags.length ? `${path} ${flagWords(flags)}` : path;
  const own = command.run && ownForm(last, path, start);
  return present(isCommander(command) ? [own, ...commanderForms(command, path, start)] : [own]);
}

/** An author's form, with the path in place of the command's name. */
function withPath(form: string, path: string, { command, name }: Step): string {
  const first = /^[^\s]*?(?=:?(\s|$))/.exec(form)![0];
  const isNamed = first === command.name || first === name;
  return (isNamed ? path + form.slice(first.length) : `${path} ${form}`).trimEnd();
}

function flagWords(flags: readonly NamedFlag[]): string {
  const required = flags.filter((flag) => flag.required);
  const words = required.map((flag) => dashed(flag.name) + valueLabel(flag));
  return present([...words, flags.length > required.length && '[flags]']).join(' ');
}

function ownForm({ command, args }: Step, path: string, start: string): string {
  if (command.raw && !command.args) return `${path} [<args>]`;
  return [command.raw ? path : start, ...args.map(argLabel)].join(' ');
}

function commanderForms(commander: Commander, path: string, start: string) {
  const { registry, options } = commander[STATE];
  const subcommand = options.defaultCommand === undefined ? '<subcommand>' : '[<subcommand>]';
  return [
    (registry.commands.size > 0 || !commander.run) && `${start} ${subcommand} [<args>]`,
    options.version !== undefined &&
      `${path} ${['version', ...toArray(options.versionAlias)].map(dashed).join(' | ')}`,
  ];
}
