import type { ListedFlag } from 'subcommands';
import { kindOf } from '../../shared/parameters.js';

const ZEROS = new Map([
  ['boolean', 'false'],
  ['count', '0'],
  ['int', '0'],
  ['bigint', '0'],
  ['number', '0'],
  ['duration', '0s'],
]);

/** A flag's default as Go writes it; without one, the zero value of its type. */
export function defaultString(flag: ListedFlag): string {
  const { default: value, defaultText, definition } = flag;
  const kind = kindOf(flag);
  const isFloat = kind === 'number' && typeof value === 'number';
  if (isFloat && definition.options.defaultText === undefined) return goFloat(value);
  return defaultText ?? ZEROS.get(kind) ?? '';
}

/** Go's shortest `%g`, which turns to an exponent sooner than JavaScript and gives it two digits. */
function goFloat(value: number): string {
  const [digits, sign, size] = value.toExponential().split(/e([+-])/);
  if (!size || Number(size) < (sign === '+' ? 6 : 5)) return String(value);
  return `${digits}e${sign}${size.padStart(2, '0')}`;
}

/** Go's `%q`. */
export function goQuote(text: string): string {
  const special = new RegExp('["\\\\]|[^\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]', 'gu');
  const escaped = text.replace(special, (character) => {
    const letter = '"\\abfnrtv'['"\\\x07\b\f\n\r\t\v'.indexOf(character)];
    if (letter) return `\\${letter}`;
    const code = character.codePointAt(0)!;
    const [prefix, size] = code < 0x80 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
    return `\\${prefix}${code.toString(16).padStart(size, '0')}`;
  });
  return `"${escaped}"`;
}
