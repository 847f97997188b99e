import { type DateTime, localNow, MIN_DATE } from '../../dotnet/date-time.ts';
import { parseDate } from '../../dotnet/parse-date.ts';
import type { LongValue, Value } from '../../model/tables.ts';
import { Damage } from '../damage.ts';
import { textValue } from './bytes-value.ts';

/* Each function reads a cell as one type, however a converter spelled it, or throws `Damage`. NULL is the type's zero. */

const DAY = 86_400_000;
const END_OF_9999 = 253_402_300_800_000;
const JULIAN_DAY_OF_1970 = 2_440_587.5;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|[+-]\d\d:?\d\d)?)?$/;
const DECIMAL = /^([+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|Infinity)|NaN)$/i;

export function isLong(value: Value): value is LongValue {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** `2020-01-02 15:04:05`, with milliseconds if there are any: the form that SQLite's date functions read. */
export function isoText(date: DateTime): string {
  return new Date(date.ms)
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '');
}

function unreadable(text: string, expected: string): never {
  throw new Damage(`holds "${text.slice(0, 40)}", which is not ${expected}`);
}

export function asText(value: Value): string {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  if (typeof value !== 'object') return String(value);
  return 'kind' in value ? value.text() : isoText(value);
}

export function asNumber(value: Value): number {
  if (typeof value === 'number') return value;
  if (value === null || typeof value === 'boolean') return Number(value);
  const text = asText(value).trim();
  return text === '' || (text.length < 400 && DECIMAL.test(text)) ? Number(text) : unreadable(text, 'a number');
}

export function asInteger(value: Value): number {
  const number = asNumber(value);
  return number === (number | 0) ? number | 0 : unreadable(String(number), 'a whole number of 32 bits');
}

export function asBit(value: Value): boolean {
  if (value === null || typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
  const text = asText(value).trim();
  // A one-byte blob arrives as a control character.
  if (/^(true|t|yes|y|-?1(\.0)?)$/i.test(text) || text === '\x01') return true;
  return /^(false|f|no|n|0(\.0)?|\0|)$/i.test(text) ? false : unreadable(text, 'true or false');
}

/** Told apart by size: .NET ticks, Unix milliseconds, a Julian day with or without its fraction, or Unix seconds. */
function millisecondsOfNumber(number: number): number {
  if (number > END_OF_9999) return number / 10_000 + MIN_DATE.ms;
  if (Math.abs(number) > 1e11) return number;
  return number > 1_721_425 && number < 5_373_485 ? (number - JULIAN_DAY_OF_1970) * DAY : number * 1000;
}

/** A zone after an ISO date is dropped: the date is a clock reading, and must be the same on every machine. */
function millisecondsOfText(text: string): number {
  if (text === '') return MIN_DATE.ms;
  const iso = ISO_DATE.exec(text);
  if (iso) {
    const ms = Date.parse(`${iso[1]}T${iso[2] ?? '00:00'}Z`);
    // `Date.parse` would make March of February 30.
    return new Date(ms).getUTCDate() === Number(iso[1]?.slice(-2)) ? ms : NaN;
  }
  return /^-?\d+(\.\d+)?$/.test(text) ? millisecondsOfNumber(Number(text)) : (parseDate(text, localNow())?.ms ?? NaN);
}

export function asDate(value: Value): DateTime {
  if (value === null) return MIN_DATE;
  let ms: number;
  if (typeof value === 'object' && 'ms' in value) ms = value.ms;
  else
    ms = Math.round(typeof value === 'number' ? millisecondsOfNumber(value) : millisecondsOfText(asText(value).trim()));
  if (ms >= MIN_DATE.ms && ms < END_OF_9999) return { ms };
  return unreadable(typeof value === 'string' ? value : String(ms), 'a date');
}

/** Leaves a long value unread. */
export function asLong(value: Value): LongValue {
  return isLong(value) ? value : textValue(() => asText(value));
}
