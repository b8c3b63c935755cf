import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const YEAR_FIRST = /^(?<year>\d{4})([-/. ])(?<month>\d\d?|[a-z]+)\2(?<day>\d\d?)$/i;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<month>[a-z]+)\.?,?[-/ ]?(?<year>\d{4})$/i;
const MONTH_FIRST =
  /^(?<month>[a-z]+)\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4})$/i;
const EITHER_FIRST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;

/** A day as people write it, as `2026-03-14`. Whether there is such a day is not checked. */
export function isoDay(text: string): string {
  const written = text.replace(/(?<=\S)\s+(?=\S)/g, ' ');
  const match = YEAR_FIRST.exec(written) ?? DAY_FIRST.exec(written) ?? MONTH_FIRST.exec(written);
  const { year, month, day } = match?.groups ?? inOnlyOrder(written);
  const twoDigits = (number: number) => String(number).padStart(2, '0');
  return `${year}-${twoDigits(monthNumber(month))}-${twoDigits(Number(day))}`;
}

/** Countries differ on whether the day or the month is first, so only the numbers can tell. */
function inOnlyOrder(text: string) {
  const [, first, , second, year] = EITHER_FIRST.exec(text) ?? [];
  if (!year) throw errorOf(Error, phrase('notDate'));
  if (year.length < 4) throw errorOf(Error, phrase('shortYear'));
  const month = Math.min(Number(first), Number(second));
  const day = Math.max(Number(first), Number(second));
  if (day <= 12 && day !== month) {
    throw errorOf(Error, phrase('dayOrMonth'));
  }
  return { year, month: String(month), day: String(day) };
}

function monthNumber(month: string): number {
  if (/^\d/.test(month)) return Number(month);
  const at = MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month.toLowerCase()));
  if (at < 0) throw errorOf(Error, phrase('notMonth'));
  return at + 1;
}
