import { MONTH_NAMES, WEEKDAY_NAMES } from './calendar-names.ts';
import { clampDate, localReading, partsOf, possibleDate, type DateParts, type DateTime } from './date-time.ts';
import { RagsError } from './rags-error.ts';

type Day = Pick<DateParts, 'year' | 'month' | 'day'>;
type Time = Pick<DateParts, 'hour' | 'minute' | 'second' | 'millisecond'>;

const CLOCK = String.raw`(?<hour>\d{1,2})(?: ?: ?(?<minute>\d{1,2})(?: ?: ?(?<second>\d{1,2})(?<fraction>\.\d+)?)?|(?= ?[ap]m))`;
const HALF = String.raw`(?: ?(?<half>[ap]m)(?![a-z]))?`;
const ZONE = String.raw`(?: ?(?<zone>(?:z|gmt)(?![a-z])|[+-](?:\d{4}|\d{1,2}(?::\d\d)?)(?![\d/-])))?`;
const TIME = new RegExp(String.raw`(?:(?<=\d)t|(?<!\d))${CLOCK}(?!\d)${HALF}${ZONE}`);
const DAY_TEXT = /^[a-z\d ,./-]*$/;
const MISPLACED_SEPARATOR = /^[ ,]*[/-]|[/-] ?[/-]/;
/** No date is longer once its white space is collapsed. */
const LONGEST = 200;
const LAST_SHORT_YEAR = 2029;

/** `DateTime.TryParse`. What the text leaves out comes from `today`; a time zone converts to the machine's. */
export function parseDate(text: string, today: DateTime): DateTime | undefined {
  const tidy = text.replace(/\s+/g, ' ').toLowerCase();
  if (tidy.length > LONGEST) return undefined;
  const clock = TIME.exec(tidy)?.groups;
  const rest = tidy.replace(TIME, ' ');
  if (!DAY_TEXT.test(rest) || MISPLACED_SEPARATOR.test(rest)) return undefined;

  const tokens = rest.match(/\d+|[a-z]+/g) ?? [];
  const weekdayToken = tokens.findIndex((token) => indexOfName(WEEKDAY_NAMES, token) >= 0);
  const dayTokens = tokens.filter((_, index) => index !== weekdayToken);
  const day = clock && dayTokens.length === 0 ? partsOf(today) : readDay(dayTokens, partsOf(today).year);
  const time = readTime(clock ?? {});
  const date = day && time && possibleDate({ ...day, ...time });
  if (!date) return undefined;

  const weekday = tokens[weekdayToken];
  if (weekday && indexOfName(WEEKDAY_NAMES, weekday) !== partsOf(date).weekday) return undefined;
  return clock?.zone ? inLocalTime(date, clock.zone) : date;
}

/** `Convert.ToDateTime`. */
export function toDate(text: string, today: DateTime): DateTime {
  const date = parseDate(text, today);
  if (!date) throw new RagsError('String was not recognized as a valid DateTime.');
  return date;
}

function readTime({
  hour = '0',
  minute = '0',
  second = '0',
  fraction = '',
  half,
}: Partial<Record<string, string>>): Time | undefined {
  const hours = Number(hour);
  if (hours > (half === 'am' ? 12 : 23)) return undefined;
  return {
    hour: half ? (hours % 12) + (half === 'pm' ? 12 : 0) : hours,
    minute: Number(minute),
    second: Number(second),
    millisecond: Number(fraction.slice(1, 4).padEnd(3, '0')),
  };
}

/** Goes by the tokens' shape: `N` is a number, `Y` one of three digits or more, and `M` a month's name. */
function readDay(tokens: readonly string[], thisYear: number): Day | undefined {
  const shape = tokens.map((token) => (/^\d/.test(token) ? (token.length > 2 ? 'Y' : 'N') : 'M')).join('');
  const [a = 0, b = 0, c = 0] = tokens.map((token) =>
    /^\d/.test(token) ? Number(token) : indexOfName(MONTH_NAMES, token) + 1,
  );
  switch (shape) {
    case 'NN':
    case 'MN':
      return firstPossible([thisYear, a, b], shape === 'MN' ? [fullYear(b), a, 1] : undefined);
    case 'NM':
      return firstPossible([thisYear, b, a], [fullYear(a), b, 1]);
    case 'YN':
    case 'YM':
      return firstPossible([a, b, 1]);
    case 'NY':
    case 'MY':
      return firstPossible([b, a, 1]);
    case 'NNN':
    case 'MNN':
      return firstPossible([fullYear(c), a, b]);
    case 'NMN':
      return firstPossible([fullYear(c), b, a], [fullYear(a), b, c]);
    case 'NNY':
    case 'MNY':
      return firstPossible([c, a, b]);
    case 'NMY':
      return firstPossible([c, b, a]);
    case 'YNN':
    case 'YMN':
      return firstPossible([a, b, c]);
    case 'YNM':
      return firstPossible([a, c, b]);
    case 'MYN':
      return firstPossible([b, a, c]);
    case 'NYM':
      return firstPossible([b, c, a]);
    default:
      return undefined;
  }
}

function firstPossible(...readings: ([year: number, month: number, day: number] | undefined)[]): Day | undefined {
  return readings
    .filter((reading) => reading !== undefined)
    .map(([year, month, day]) => ({ year, month, day }))
    .find(possibleDate);
}

function fullYear(twoDigits: number): number {
  return 2000 + twoDigits > LAST_SHORT_YEAR ? 1900 + twoDigits : 2000 + twoDigits;
}

function indexOfName(names: readonly string[], token: string): number {
  return names.findIndex((name) => (token.length === 3 ? name.slice(0, 3) : name).toLowerCase() === token);
}

function inLocalTime(date: DateTime, zone: string): DateTime | undefined {
  const [, sign = '+', hours = '0', minutes = '0'] = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  const offset = Number(hours) * 60 + Number(minutes);
  if (Number(minutes) > 59 || offset > 14 * 60) return undefined;
  return clampDate(localReading(date.ms - (sign === '-' ? -offset : offset) * 60_000));
}
