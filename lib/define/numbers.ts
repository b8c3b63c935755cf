import type { Bounds } from '../contracts/definition.js';
import type { ValueType } from '../contracts/value-type.js';
import { typePhrase } from '../english/core.js';
import { errorOf } from '../model/diagnosis.js';
import { DECIMAL } from '../shared/spelling.js';

function parseInteger<T>(text: string, convert: (digits: string) => T): [T, negative: boolean] {
  const match = /^([+-]?)(\d[\d_]*|0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/i.exec(text);
  if (!match || text.includes('__') || text.endsWith('_'))
    throw errorOf(Error, typePhrase('notInteger'));
  return [convert(match[2]!.replaceAll('_', '')), match[1] === '-'];
}

export const bigintType: ValueType<bigint> = {
  name: 'bigint',
  parse(text) {
    const [size, negative] = parseInteger(text, BigInt);
    return negative ? -size : size;
  },
};

function parseSafeInteger(text: string): number {
  const value = Number(text);
  return Number.isSafeInteger(value) && String(value) === text ? value : parseOtherForms(text);
}

function parseOtherForms(text: string): number {
  const [size, negative] = parseInteger(text, Number);
  if (!Number.isSafeInteger(size)) throw errorOf(Error, typePhrase('integerTooLarge'));
  // Subtracting keeps "-0" from becoming a negative zero.
  return negative ? 0 - size : size;
}

export const intType: ValueType<number> = { name: 'int', parse: parseSafeInteger };

export const countType: ValueType<number> = {
  name: 'count',
  parse(text) {
    const count = parseSafeInteger(text);
    if (count < 0) throw errorOf(Error, typePhrase('negativeCount'));
    return count;
  },
};

export const numberType: ValueType<number> = {
  name: 'number',
  parse(text) {
    if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
    throw errorOf(Error, typePhrase('notNumber'));
  },
};

/** Why a value is outside its bounds, if it is. */
export function boundsProblem(value: unknown, limits: Bounds & { type: ValueType }) {
  const { min, max, type } = limits;
  const show = (bound: number | bigint) => type.format?.(bound) ?? String(bound);
  if (min !== undefined && (value as number) < min)
    return typePhrase('belowMin', { min: show(min) });
  if (max !== undefined && (value as number) > max)
    return typePhrase('aboveMax', { max: show(max) });
  return undefined;
}
