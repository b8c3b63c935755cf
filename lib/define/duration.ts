import type { ValueType } from '../contracts/value-type.js';
import { typePhrase } from '../english/core.js';
import { errorOf } from '../model/diagnosis.js';

const NANOSECONDS = { ns: 1, us: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 36e11 };

function parse(text: string): number {
  const body = text.replace(/^[+-]/, '').replace(/[\u00b5\u03bc]/g, 'u');
  if (body === '0') return 0;
  const part = /(?=\.?\d)(\d*)(?:\.(\d*))?(ns|us|ms|s|m|h)/y;
  // Whole nanoseconds, so that 1.1s is exactly 1100.
  let total = 0n;
  do {
    const match = part.exec(body);
    if (!match) throw errorOf(Error, typePhrase('notDuration'));
    const [, whole = '', fraction = '', unit] = match;
    const scale = BigInt(NANOSECONDS[unit as keyof typeof NANOSECONDS]);
    total += (BigInt(whole + fraction) * scale) / 10n ** BigInt(fraction.length);
    if (total >= 2n ** 63n) throw errorOf(Error, typePhrase('durationTooLong'));
  } while (part.lastIndex < body.length);
  return Number(`${text.startsWith('-') ? -total : total}e-6`);
}

function format(milliseconds: number): string {
  if (!Number.isFinite(milliseconds)) return String(milliseconds);
  if (milliseconds < 0) return `-${format(-milliseconds)}`;
  if (milliseconds === 0) return '0s';
  const nanoseconds = Math.round((milliseconds % 60_000) * 1e6);
  if (milliseconds < 0.001) return `${nanoseconds}ns`;
  if (milliseconds < 1) return `${nanoseconds / 1e3}\u00b5s`;
  if (milliseconds < 1000) return `${nanoseconds / 1e6}ms`;
  const minutes = Math.floor(milliseconds / 60_000);
  const hours = minutes >= 60 ? `${Math.floor(minutes / 60)}h` : '';
  const seconds = (nanoseconds / 1e9).toFixed(9).replace(/\.?0+$/, '');
  return `${hours}${minutes ? `${minutes % 60}m` : ''}${seconds}s`;
}

/** Go's duration notation, as milliseconds. */
export const durationType: ValueType<number> = { name: 'duration', parse, format };
