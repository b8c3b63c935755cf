import type { ValueType } from 'subcommands';

const ISO_8601 =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** An ISO 8601 day, as midnight UTC, or a day and time with `Z` or an offset. */
export const date: ValueType<Date> = {
  name: 'date',
  parse(text) {
    const [, day, time, seconds = ':00', fraction = '', offset] = ISO_8601.exec(text) ?? [];
    if (!day) throw new Error('expected an ISO 8601 date, such as 2026-03-04 or 2026-03-04T09:30Z');
    const written = `${day}T${time ?? '00:00'}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
    // Date rolls February 30 over into March, so see whether it gives back what it got.
    if (new Date(`${written}Z`).toJSON() !== `${written}Z`) throw new Error('no such date or time');
    if (time && !offset)
      throw new Error('the time is ambiguous: add Z or an offset such as +01:00');
    const value = new Date(written + fullOffset(offset ?? 'Z'));
    if (Number.isNaN(value.getTime())) throw new Error('no such offset');
    return value;
  },
  format: (value) => value.toISOString().replace('T00:00:00.000Z', ''),
};

function fullOffset(offset: string): string {
  if (offset.length === 1) return 'Z';
  return `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : '00'}`;
}

/** A time zone that `Intl` knows, such as `Europe/Paris`. */
export const timeZone: ValueType<string> = {
  name: 'zone',
  parse(text) {
    try {
      const known = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone;
      // Mends the case, but keeps Asia/Kolkata from turning into its older name.
      return known.toLowerCase() === text.toLowerCase() ? known : text;
    } catch (cause) {
      throw new Error('expected a time zone, such as UTC or Europe/Paris', { cause });
    }
  },
};
