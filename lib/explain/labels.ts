import type { Holder, NamedArg, NamedFlag } from '../define/declare.js';
import type { EnvVar } from '../define/options.js';
import { dashed } from '../define/spelling.js';
import type { ValueType } from '../define/value-type.js';
import { toArray } from '../many.js';
import { messageOf, printable } from '../text.js';
import type { Labels, ListedFlag } from './view.js';

const isSwitch = ({ kind }: Holder) => kind === 'boolean' || kind === 'count';

export const present = (notes: (string | false | undefined)[]) => notes.filter(Boolean) as string[];

export function deprecationNote(deprecated: boolean | string | undefined) {
  return deprecated && (deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`);
}

function format(type: ValueType, value: unknown): string {
  const text = type.format?.(value) ?? (isPlainObject(value) ? messageOf(value) : String(value));
  return type.redact?.(text) ?? text;
}

function isPlainObject(value: unknown): boolean {
  return Object(value) === value && (value as object).toString === Object.prototype.toString;
}

/** A value is data, so even its colour codes are escaped, and white space is made to show. */
function visible(text: string): string {
  return printable(/^$|^\s|\s$|[\t\n]/.test(text) ? JSON.stringify(text) : text);
}

/** One value may itself be an array, as a key and its value are. Then only its type can write it. */
function defaultsOf({ default: value, multiple, type }: Holder): readonly unknown[] {
  return Array.isArray(value) && !multiple && type.format ? [value] : toArray(value);
}

function valueNotes(holder: Holder) {
  const { type, min, max, secret, separator } = holder;
  const texts = secret ? [] : defaultsOf(holder).map((value) => format(type, value));
  const written = texts.length ? texts.join(', ') : undefined;
  const isTelling = written && (!isSwitch(holder) || Boolean(holder.default));
  const shown = holder.defaultText ?? (isTelling && visible(written));
  const notes = [
    !secret && type.choices && `one of: ${type.choices.join(', ')}`,
    min !== undefined && `min: ${format(type, min)}`,
    max !== undefined && `max: ${format(type, max)}`,
    separator && `split at ${JSON.stringify(separator)}`,
    shown && `default: ${shown}`,
  ];
  return { defaultText: holder.defaultText ?? written, notes };
}

/** A copy that an Explain hook can print whole. */
function withoutSecret<T extends Holder>(holder: T): T {
  if (!holder.secret) return holder;
  const type = holder.type.choices ? { ...holder.type, choices: undefined } : holder.type;
  return { ...holder, type, default: undefined, implicit: undefined };
}

function countNotes({ min, max }: NamedArg['count'], suffix = '') {
  return [
    min > 1 && `at least ${min} values${suffix}`,
    max < Infinity && `at most ${max} value${max > 1 ? 's' : ''}${suffix}`,
  ];
}

/** A use that takes a fixed few words is written out in full: `--set <key> <value>`. */
const isFixed = ({ takes }: NamedFlag) => takes.min === takes.max && takes.max <= 4;

export function valueLabel(flag: NamedFlag): string {
  if (isSwitch(flag)) return '';
  const { needsValue, greedy, takes } = flag;
  const name = flag.placeholder ?? flag.type.name;
  if (!greedy) return needsValue ? ` <${name}>` : `[=<${name}>]`;
  if (isFixed(flag)) {
    const words = name.split(' ');
    const names = words.length === takes.max ? words : Array<string>(takes.max).fill(name);
    return names.map((each) => ` <${each}>`).join('');
  }
  const label = `<${name}>${takes.max > 1 ? '...' : ''}`;
  return needsValue ? ` ${label}` : ` [${label}]`;
}

export function listFlag(flag: NamedFlag, important: boolean, hasNegations: boolean): ListedFlag {
  const { kind, type, implicit } = flag;
  const names = [flag.name, ...flag.aliases];
  const short = names.filter((name) => name.length === 1);
  const long = names.filter((name) => name.length > 1);
  const { defaultText, notes } = valueNotes(flag);
  const isOftenNegated = kind === 'boolean' && (flag.default === true || flag.optional);
  return {
    ...withoutSecret(flag),
    important,
    label: [...short, ...long].map(dashed).join(', ') + valueLabel(flag),
    defaultText,
    notes: present([
      deprecationNote(flag.deprecated),
      flag.required && 'required',
      (flag.multiple || kind === 'count') && 'repeatable',
      ...(flag.multiple && !isFixed(flag) ? countNotes(flag.takes, ' each time') : []),
      ...notes,
      hasNegations && isOftenNegated && `off: --no-${flag.name}`,
      implicit !== undefined && !flag.secret && `alone: ${visible(format(type, implicit))}`,
      flag.env && `env: ${toArray(flag.env).join(', ')}`,
    ]),
  };
}

export function argLabel({ name, multiple, optional, afterDashes }: NamedArg): string {
  const label = `${afterDashes ? '-- ' : ''}<${name}>${multiple ? '...' : ''}`;
  return optional ? `[${label}]` : label;
}

export function listArg(arg: NamedArg): NamedArg & Labels {
  const { defaultText, notes } = valueNotes(arg);
  const counts = arg.multiple ? countNotes(arg.count) : [];
  const labels = { label: argLabel(arg), defaultText, notes: present([...counts, ...notes]) };
  return { ...withoutSecret(arg), ...labels };
}

export function listEnvVar(name: string, variable: EnvVar): EnvVar & Labels & { name: string } {
  const notes = present([variable.default && `default: ${visible(variable.default)}`]);
  return { ...variable, name, label: name, defaultText: variable.default, notes };
}
