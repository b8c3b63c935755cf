import type { NamedArg } from '../contracts/arg.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Labels, ListedFlag } from '../contracts/help.js';
import type { EnvVar } from '../contracts/options.js';
import type { ValueType } from '../contracts/value-type.js';
import { deprecation, phrase } from '../english/help.js';
import { type Parameter, canNegate, isSwitch, longName, spellingsOf } from '../model/parameters.js';
import { withSchemaFacts } from '../model/schemas.js';
import { messageOf } from '../model/thrown.js';
import type { Trail } from '../model/trail.js';
import { present, toArray } from '../shared/lists.js';
import type { Say } from '../shared/phrases.js';
import { dashed } from '../shared/spelling.js';
import { inJson, printable } from '../shared/text.js';
import { reworded } from './look.js';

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

/** The default as a list of values. A single value may be an array too, as `keyValue` gives one. */
function defaultValues({ default: value, multiple, type }: Parameter): readonly unknown[] {
  return Array.isArray(value) && !multiple && type.format ? [value] : toArray(value);
}

function valueNotes(parameter: Parameter) {
  const { type, min, max, secret, separator, trim } = parameter;
  const texts = secret ? [] : defaultValues(parameter).map((value) => format(type, value));
  const written = texts.length ? texts.join(', ') : undefined;
  const isTelling = written && (!isSwitch(parameter) || Boolean(parameter.default));
  const shown = parameter.defaultText ?? (isTelling && visible(written));
  const notes = [
    !secret && type.choices && phrase('choicesNote', { choices: type.choices }),
    min !== undefined && phrase('minNote', { min: format(type, min) }),
    max !== undefined && phrase('maxNote', { max: format(type, max) }),
    separator && phrase(trim ? 'trimmedNote' : 'separatorNote', { separator: inJson(separator) }),
    shown && phrase('defaultNote', { value: shown }),
    parameter.prompt !== undefined && phrase('promptNote'),
  ];
  return { defaultText: parameter.defaultText ?? written, notes };
}

/** A copy without the default or choices of a secret, so that an Explain hook cannot print them. */
function withoutSecretValues<T extends Parameter>(parameter: T): T {
  if (!parameter.secret) return parameter;
  const type = parameter.type.choices ? { ...parameter.type, choices: undefined } : parameter.type;
  return { ...parameter, type, default: undefined, implicit: undefined };
}

function countNotes({ min, max }: NamedArg['count'], of: 'argument' | 'each use') {
  return [
    min > 1 && phrase(of === 'argument' ? 'atLeastNote' : 'atLeastEachNote', { min }),
    max < Infinity && phrase(of === 'argument' ? 'atMostNote' : 'atMostEachNote', { max }),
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

export function listFlag(given: NamedFlag, important: boolean, trail: Trail, say: Say): ListedFlag {
  const flag = withSchemaFacts(given);
  const { kind, type, implicit } = flag;
  const { defaultText, notes } = valueNotes(flag);
  // `[<x>]` already says that a flag may stand alone, and `true` or nothing would add no more.
  const alone = implicit === undefined || flag.secret ? '' : format(type, implicit);
  const variables = toArray(flag.env);
  return {
    ...reworded(withoutSecretValues(flag), say),
    important,
    label: flagLabel(flag, trail),
    defaultText,
    notes: present([
      deprecation('deprecatedNote', flag.deprecated),
      flag.required && phrase('requiredNote'),
      (flag.multiple || kind === 'count') && phrase('repeatableNote'),
      ...(flag.multiple && !isFixed(flag) ? countNotes(flag.takes, 'each use') : []),
      ...notes,
      alone && alone !== 'true' && phrase('implicitNote', { value: visible(alone) }),
      flag.argvOnly && phrase('argvOnlyNote'),
      variables.length > 0 && phrase('variablesNote', { variables }),
    ]).map(say),
  };
}

/** `-c, --config <file>, --no-config`, or `--[no-]color` for a boolean that is often turned off. */
function flagLabel(flag: NamedFlag, trail: Trail): string {
  const names = spellingsOf(flag).sort((a, b) => Number(a.length > 1) - Number(b.length > 1));
  const main = longName(flag) ?? flag.name;
  const isOftenOff = flag.default === true || flag.optional;
  const isMarked = isOftenOff && !main.startsWith('no-') && canNegate(flag, trail);
  const labels = names.map((name) =>
    isMarked && name === main && name.length > 1 ? `--[no-]${name}` : dashed(name),
  );
  const hasNegation = flag.negated !== undefined || (isMarked && main.length === 1);
  return labels.join(', ') + valueLabel(flag) + (hasNegation ? `, --no-${main}` : '');
}

export function argLabel({ name, multiple, optional, afterDashes }: NamedArg): string {
  const label = `${afterDashes ? '-- ' : ''}<${name}>${multiple ? '...' : ''}`;
  return optional ? `[${label}]` : label;
}

export function listArg(given: NamedArg, say: Say): NamedArg & Labels {
  const arg = withSchemaFacts(given);
  const { defaultText, notes } = valueNotes(arg);
  const counts = arg.multiple ? countNotes(arg.count, 'argument') : [];
  const labels = {
    label: argLabel(arg),
    defaultText,
    notes: present([
      ...counts,
      ...notes,
      arg.unknownFlags && phrase(arg.isVerbatim ? 'verbatimNote' : 'unknownFlagsNote'),
    ]).map(say),
  };
  return { ...reworded(withoutSecretValues(arg), say), ...labels };
}

export function listEnvVar(
  name: string,
  variable: EnvVar,
  say: Say,
): EnvVar & Labels & { name: string } {
  const notes = variable.default
    ? [say(phrase('defaultNote', { value: visible(variable.default) }))]
    : [];
  return { ...variable, name, label: name, defaultText: variable.default, notes };
}
