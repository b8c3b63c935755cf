import type { NamedArg, NamedFlag, Parameter } from '../define/declare.js';
import type { EnvVar } from '../define/options.js';
import type { NamedRule } from '../define/rules.js';
import type { ValueType } from '../define/value-type.js';
import { deprecationNote } from '../shared/listing.js';
import { listed, present, toArray } from '../shared/lists.js';
import { isSwitch, spellingsOf } from '../shared/parameters.js';
import { dashed } from '../shared/spelling.js';
import { messageOf, printable } from '../shared/text.js';
import type { Labels, ListedFlag } from './view.js';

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
function defaultsOf({ default: value, multiple, type }: Parameter): readonly unknown[] {
  return Array.isArray(value) && !multiple && type.format ? [value] : toArray(value);
}

function valueNotes(parameter: Parameter) {
  const { type, min, max, secret, separator } = parameter;
  const texts = secret ? [] : defaultsOf(parameter).map((value) => format(type, value));
  const written = texts.length ? texts.join(', ') : undefined;
  const isTelling = written && (!isSwitch(parameter) || Boolean(parameter.default));
  const shown = parameter.defaultText ?? (isTelling && visible(written));
  const notes = [
    !secret && type.choices && `one of: ${type.choices.join(', ')}`,
    min !== undefined && `min: ${format(type, min)}`,
    max !== undefined && `max: ${format(type, max)}`,
    separator && `split at ${JSON.stringify(separator)}`,
    shown && `default: ${shown}`,
  ];
  return { defaultText: parameter.defaultText ?? written, notes };
}

/** A copy that an Explain hook can print whole. */
function withoutSecret<T extends Parameter>(parameter: T): T {
  if (!parameter.secret) return parameter;
  const type = parameter.type.choices ? { ...parameter.type, choices: undefined } : parameter.type;
  return { ...parameter, type, default: undefined, implicit: undefined };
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
  const names = spellingsOf(flag);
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

export function ruleText({ kind, flags }: NamedRule): string {
  const names = flags.map(({ name }) => dashed(name));
  return {
    atMostOne: `give at most one of ${listed(names, 'and')}`,
    exactlyOne: `give exactly one of ${listed(names, 'and')}`,
    atLeastOne: `give at least one of ${listed(names, 'and')}`,
    allOrNone: `give ${listed(names, 'and')} together or not at all`,
    requires: `${names[0]} needs ${listed(names.slice(1), 'and')}`,
  }[kind];
}

/** A rule as help may state it: without hidden flags, if enough of it is left. */
export function visibleRule(rule: NamedRule): NamedRule | undefined {
  const flags = rule.flags.filter(({ hidden }) => !hidden);
  const lacksSubject = rule.kind === 'requires' && flags[0] !== rule.flags[0];
  return flags.length < 2 || lacksSubject ? undefined : { ...rule, flags };
}
