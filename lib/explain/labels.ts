import type { NamedArg, NamedFlag } from '../define/declare.js';
import { dashed } from '../define/spelling.js';
import type { ValueType } from '../define/value-type.js';
import { toArray } from '../many.js';
import type { EnvVar } from '../define/options.js';
import type { Trail } from '../route/trail.js';
import { STATE, isCommander } from '../define/state.js';
import { messageOf } from '../text.js';
import type { Labels, ListedFlag } from './view.js';

const isSwitch = ({ type }: NamedFlag) => type.name === 'boolean' || type.name === 'count';

function format(type: ValueType, value: unknown): string {
  if (type.format) return type.format(value);
  const isPlainObject = value instanceof Object && value.toString === Object.prototype.toString;
  return isPlainObject ? messageOf(value) : String(value);
}

function valueNotes(holder: NamedFlag | NamedArg, showsDefault: boolean) {
  const { type, min, max } = holder;
  const texts = toArray(holder.default).map((value) => format(type, value));
  const defaultText = texts.length ? texts.join(', ') : undefined;
  const notes = [
    type.choices && `one of: ${type.choices.join(', ')}`,
    min !== undefined && `min: ${format(type, min)}`,
    max !== undefined && `max: ${format(type, max)}`,
    showsDefault && defaultText && `default: ${visible(defaultText)}`,
  ];
  return { defaultText, notes };
}

/** Quotes a text whose white space would otherwise be lost on the reader. */
const visible = (text: string) => (/^\s|\s$|[\t\n]/.test(text) ? JSON.stringify(text) : text);

const present = (notes: (string | false | undefined)[]) => notes.filter(Boolean) as string[];

function valueLabel(flag: NamedFlag): string {
  if (isSwitch(flag)) return '';
  const placeholder = `<${flag.placeholder ?? flag.type.name}>`;
  return flag.needsValue ? ` ${placeholder}` : `[=${placeholder}]`;
}

export function listFlag(flag: NamedFlag, important: boolean, hasNegations: boolean): ListedFlag {
  const names = [flag.name, ...flag.aliases];
  const short = names.filter((name) => name.length === 1);
  const long = names.filter((name) => name.length > 1);
  const { defaultText, notes } = valueNotes(flag, !isSwitch(flag) || Boolean(flag.default));
  return {
    ...flag,
    important,
    label: [...short, ...long].map(dashed).join(', ') + valueLabel(flag),
    defaultText,
    notes: present([
      flag.required && 'required',
      (flag.multiple || flag.type.name === 'count') && 'repeatable',
      ...notes,
      hasNegations &&
        flag.type.name === 'boolean' &&
        flag.default === true &&
        `off: --no-${flag.name}`,
      flag.implicit !== undefined && `alone: ${format(flag.type, flag.implicit)}`,
      flag.env && `env: ${toArray(flag.env).join(', ')}`,
    ]),
  };
}

function argLabel({ name, multiple, optional }: NamedArg): string {
  const label = `<${name}>${multiple ? '...' : ''}`;
  return optional ? `[${label}]` : label;
}

export function listArg(arg: NamedArg): NamedArg & Labels {
  const { min, max } = arg.count;
  const { defaultText, notes } = valueNotes(arg, true);
  const counts = [
    min > 1 && `at least ${min} values`,
    Boolean(arg.multiple) && max < Infinity && `at most ${max} values`,
  ];
  return { ...arg, label: argLabel(arg), defaultText, notes: present([...counts, ...notes]) };
}

export function listEnvVar(name: string, variable: EnvVar): EnvVar & Labels & { name: string } {
  const notes = present([variable.default && `default: ${visible(variable.default)}`]);
  return { ...variable, name, label: name, defaultText: variable.default, notes };
}

export function usageLines({ last, shown }: Trail, flags: readonly NamedFlag[]): string[] {
  const { command } = last;
  const path = shown.join(' ');
  if (command.usage !== undefined) {
    return toArray(command.usage).map((form) => {
      const first = /^[^\s]*?(?=:?(\s|$))/.exec(form)![0];
      const isNamed = first === command.name || first === last.name;
      return (isNamed ? path + form.slice(first.length) : `${path} ${form}`).trimEnd();
    });
  }

  const required = flags.filter((flag) => flag.required);
  const words = [path, ...required.map((flag) => dashed(flag.name) + valueLabel(flag))];
  if (flags.length > required.length) words.push('[flags]');
  if (isCommander(command)) {
    const { registry, options } = command[STATE];
    return present([
      command.run && words.join(' '),
      (registry.commands.size > 0 || !command.run) && `${words.join(' ')} <subcommand> [<args>]`,
      options.version !== undefined && `${path} --version`,
    ]);
  }
  if (!command.run) return [];
  if (command.raw && !command.args) return [`${path} [<args>]`];
  return [[...(command.raw ? [path] : words), ...last.args.map(argLabel)].join(' ')];
}
