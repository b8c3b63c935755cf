import type { ValueType } from 'subcommands';
import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';
import { isoDay } from './day.js';

const TIME =
  /(?:T|,? )(\d\d?:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(?: ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?))?$/i;

/**
 * A day, as midnight UTC, or a day and time with `Z` or an offset. The day is in ISO 8601 or any
 * usual form that has one reading: `2026/03/14`, `14 March 2026`, `Mar 14, 2026`.
 */
export const date: ValueType<Date> = {
  name: 'date',
  parse(text) {
    const [suffix = '', time, seconds = ':00', fraction = '', offset] = TIME.exec(text) ?? [];
    const day = isoDay(text.slice(0, text.length - suffix.length));
    const written = `${day}T${(time ?? '00:00').padStart(5, '0')}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
    // Date rolls February 30 over into March, so see whether it gives back what it got.
    if (new Date(`${written}Z`).toJSON() !== `${written}Z`)
      throw errorOf(Error, phrase('noSuchDate'));
    if (time && !offset) throw errorOf(Error, phrase('noOffset'));
    const value = new Date(written + fullOffset(offset ?? 'Z'));
    if (Number.isNaN(value.getTime())) throw errorOf(Error, phrase('noSuchOffset'));
    return value;
  },
  format: (value) => value.toISOString().replace('T00:00:00.000Z', ''),
};

function fullOffset(offset: string): string {
  if (!/^[+-]/.test(offset)) return 'Z';
  return `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : '00'}`;
}

// Intl takes 25 more names of three letters, from Java, and reads BST as Dhaka and AST as Alaska.
const IANA_THREE_LETTERS = /^(CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)$/i;

/** A time zone such as `Europe/Paris`. An abbreviation passes only if it is an IANA name. */
export const timeZone: ValueType<string> = {
  name: 'zone',
  parse(text) {
    if (/^[a-z]{3}$/i.test(text) && !IANA_THREE_LETTERS.test(text)) {
      throw errorOf(Error, phrase('zoneAbbreviation'));
    }
    try {
      const known = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone;
      // Corrects the case, but keeps Asia/Kolkata from turning into its older name.
      return known.toLowerCase() === text.toLowerCase() ? known : text;
    } catch (cause) {
      throw errorOf(Error, phrase('notTimeZone'), { cause });
    }
  },
};
