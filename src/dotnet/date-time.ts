import { RagsError } from './rags-error.ts';

/** A clock reading with no time zone, in the years 1 to 9999. */
export interface DateTime {
  /** Milliseconds from 1970-01-01 00:00, so that `Date`'s UTC accessors give the reading. */
  readonly ms: number;
}

/** `DateTime.MinValue`: 0001-01-01 00:00. */
export const MIN_DATE: DateTime = { ms: -62_135_596_800_000 };

const MAX_MS = 253_402_300_799_999;
const MS_PER_MINUTE = 60_000;

export interface DateParts {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  /** 0 is Sunday. */
  readonly weekday: number;
}

type GivenParts = Pick<DateParts, 'year' | 'month' | 'day'> & Partial<DateParts>;

export function partsOf({ ms }: DateTime): DateParts {
  const date = new Date(ms);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    weekday: date.getUTCDay(),
  };
}

/** Undefined if there is no such moment: nothing rolls over. A weekday is ignored. */
export function possibleDate(parts: GivenParts): DateTime | undefined {
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = parts;
  const date = new Date(0);
  // Date.UTC would take the years up to 99 for 1900 to 1999.
  date.setUTCFullYear(year, month - 1, day);
  const ms = date.setUTCHours(hour, minute, second, millisecond);
  const made = partsOf({ ms });
  const sameDay = made.year === year && made.month === month && made.day === day;
  const sameTime = made.hour === hour && made.minute === minute && made.second === second;
  return sameDay && sameTime && isInRange(ms) ? { ms } : undefined;
}

/** `new DateTime(…)`. */
export function dateFromParts(parts: GivenParts): DateTime {
  const date = possibleDate(parts);
  if (date) return date;
  throw new RagsError(
    possibleDate({ year: parts.year, month: parts.month, day: parts.day })
      ? 'Hour, Minute, and Second parameters describe an un-representable DateTime.'
      : 'Year, Month, and Day parameters describe an un-representable DateTime.',
  );
}

/** `AddMilliseconds`, on which `AddDays` and the others rest. It rounds halves away from zero. */
export function addMilliseconds(date: DateTime, milliseconds: number): DateTime {
  const ms = date.ms + Math.trunc(milliseconds + (milliseconds >= 0 ? 0.5 : -0.5));
  if (!isInRange(ms)) throw new RagsError('The added or subtracted value results in an un-representable DateTime.');
  return { ms };
}

/** `DateTime.Now`. */
export function localNow(): DateTime {
  return localReading(Date.now());
}

/** What the machine's clock reads at an instant, given in milliseconds since 1970 UTC. */
export function localReading(instant: number): DateTime {
  return { ms: instant - Math.round(new Date(instant).getTimezoneOffset()) * MS_PER_MINUTE };
}

/** How many minutes the machine's clock is ahead of UTC when it shows this reading. */
export function localOffset({ ms }: DateTime): number {
  const roughInstant = ms + new Date(ms).getTimezoneOffset() * MS_PER_MINUTE;
  return -Math.round(new Date(roughInstant).getTimezoneOffset());
}

/** The nearest reading that exists. .NET's conversions between zones stop at the ends of the calendar. */
export function clampDate({ ms }: DateTime): DateTime {
  return { ms: Math.min(Math.max(ms, MIN_DATE.ms), MAX_MS) };
}

function isInRange(ms: number): boolean {
  return ms >= MIN_DATE.ms && ms <= MAX_MS;
}
