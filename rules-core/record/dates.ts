/** The days that a date may mean, each as the number YYYYMMDD; unknown digits widen the range. */
export interface DateRange {
  earliest: number;
  latest: number;
}

/** `impossible`: written like a date, but no calendar has it. `other`: some other spelling. */
export type ParsedDate = DateRange | 'impossible' | 'other';

const DATE = /^(v?)(?:([\dX]{2})\.([\dX]{2})\.)?(v?)([\dX]+)$/;
const YEAR = /^\d{4}$/;
const UNPADDED = /^(\d{1,2})\.\s?(\d{1,2})\.\s?(\d{4})$/;
const ZERO = 0x30;
const GREGORIAN_SINCE = 1582;
const DAYS: readonly number[] = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The number that digits spell, with `unknown` for each X. */
function fill(digits: string, unknown: number): number {
  let number = 0;
  for (let at = 0; at < digits.length; at += 1)
    number = number * 10 + (digits[at] === 'X' ? unknown : digits.charCodeAt(at) - ZERO);
  return number;
}

function lacksLeapDay(year: number): boolean {
  return year % 4 !== 0 || (year > GREGORIAN_SINCE && year % 100 === 0 && year % 400 !== 0);
}

/** Reads a year or DD.MM.YYYY, with X for unknown digits and `v` for BC. */
export function parseDate(text: string): ParsedDate {
  // By far the most common case.
  if (YEAR.test(text)) {
    const start = Number(text) * 10_000;
    return { earliest: start + 101, latest: start + 1231 };
  }
  const match = DATE.exec(text);
  if (!match) return 'other';
  const [, leadingV, day = 'XX', month = 'XX', yearV, year = ''] = match;
  const beforeChrist = Boolean(leadingV || yearV);
  if (year.length > 4) return beforeChrist ? 'other' : 'impossible';

  const [firstMonth, lastMonth] = [Math.max(fill(month, 0), 1), Math.min(fill(month, 9), 12)];
  const longest = firstMonth === lastMonth ? (DAYS[firstMonth - 1] ?? 0) : 31;
  const [firstDay, lastDay] = [Math.max(fill(day, 0), 1), Math.min(fill(day, 9), longest)];
  if (firstMonth > lastMonth || firstDay > lastDay) return 'impossible';
  if (day === '29' && month === '02' && !beforeChrist && !year.includes('X') && lacksLeapDay(Number(year))) {
    return 'impossible';
  }

  const [low, high] = [fill(year, 0), fill(year, 9)];
  return {
    earliest: (beforeChrist ? -high : low) * 10_000 + firstMonth * 100 + firstDay,
    latest: (beforeChrist ? -low : high) * 10_000 + lastMonth * 100 + lastDay,
  };
}

/** `1.7.2005` as `01.07.2005`; any other text as it is. */
export function padDate(text: string): string {
  if (!text.includes('.')) return text;
  const [, day, month, year] = UNPADDED.exec(text) ?? [];
  return day && month ? `${day.padStart(2, '0')}.${month.padStart(2, '0')}.${year}` : text;
}

export function dateRange(text: string | undefined): DateRange | undefined {
  const date = text ? parseDate(padDate(text)) : 'other';
  return typeof date === 'string' ? undefined : date;
}
