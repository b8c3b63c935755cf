import type { NamedArg } from '../contracts/arg.js';
import type { Definition, Kind } from '../contracts/definition.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Step } from '../contracts/route.js';
import type { ValueType } from '../contracts/value-type.js';
import { split, toArray } from '../shared/lists.js';
import { dashed, kebabCase } from '../shared/spelling.js';
import type { Trail } from './trail.js';

/** A definition made by hand, or by an older copy of the package, has no `kind`: its type's name tells. */
export function kindOf({ kind, type }: Pick<Definition<unknown, unknown>, 'kind' | 'type'>): Kind {
  return kind ?? (type.name === 'value' ? 'custom' : (type.name as Kind));
}

export function spellingsOf(flag: NamedFlag): string[] {
  return [flag.name].concat(flag.aliases);
}

/** The flag itself, or the one that a former name or a `negated` form sets. */
export const declaredFlag = (form: NamedFlag) => form.standsFor?.flag ?? form;

/** Whether a flag is a boolean or a count, whose value is not written after it. */
export const isSwitch = ({ kind }: { readonly kind?: Kind }) =>
  kind === 'boolean' || kind === 'count';

export function hasGreedyFlag({ accepted }: Step): boolean {
  return Array.from(accepted.values()).some((flag) => flag.greedy);
}

export const longName = (flag: NamedFlag) => spellingsOf(flag).find((name) => name.length > 1);

export const isFlag = (parameter: Parameter): parameter is NamedFlag => 'definition' in parameter;

/** `--name` or `<name>`. */
export const parameterName = (parameter: Parameter) =>
  isFlag(parameter) ? dashed(parameter.name) : `<${parameter.name}>`;

/** The names that a flag had once, and that still work. */
export const unlistedNamesOf = ({ oldName, formerly }: NamedFlag) =>
  toArray(oldName).concat(toArray(formerly));

/** Whether an author's text names a flag: by its key or by its name. */
export const isCalled = ({ key, name, oldName }: NamedFlag, text: string) =>
  key === text || name === text || oldName === text;

/** Every word that sets a flag, without dashes: also its former names and its `negated` forms. */
export function allSpellingsOf(flag: NamedFlag): string[] {
  const names = spellingsOf(flag).concat(unlistedNamesOf(flag));
  return flag.negated === undefined ? names : names.concat(names.map((name) => `no-${name}`));
}

/** A flag or an argument. */
export type Parameter = NamedFlag | NamedArg;

/** `noColor` or `nocolor`, where `color` is declared. */
export function negatesFlag(name: string, flags: ReadonlyMap<string, unknown>): boolean {
  return /^no[^-]./.test(name) && flags.has(kebabCase(name.slice(2)));
}

/** Whether a flag is a boolean, and the parser reads `--no-` before such a flag's name. */
export function canNegate(flag: NamedFlag, { parser }: Trail): boolean {
  if (flag.kind !== 'boolean') return false;
  const only = new Map([[flag.name, flag]]);
  return parser.parse([`--no-${flag.name}`], only, { stopAtOperand: false }).pairs.length > 0;
}

/** The values that one text holds: with a `separator`, any number. */
export function itemsOf(text: string, { separator, trim }: Parameter): string[] {
  const items = separator ? split(text, separator) : [text];
  return trim ? items.map((item) => item.trim()).filter(Boolean) : items;
}

/** One value as text: by its type's `format`, or else as JSON if it is a plain object. */
export function valueText(value: unknown, type: Pick<ValueType, 'format'>): string {
  if (type.format) return type.format(value);
  try {
    const text = String(value);
    return text === '[object Object]' ? JSON.stringify(value) : text;
  } catch {
    return Object.prototype.toString.call(value);
  }
}

// A registered symbol, so that the add-ons and every copy of the package share it.
const STANDS_ALONE = Symbol.for('subcommands.standsAlone');

/** To spread into the options of a builtin's boolean, which a commander's of that name must not set. */
export const standingAlone: object = { [STANDS_ALONE]: true };

export const isStandingAlone = (flag: NamedFlag) => STANDS_ALONE in flag;
