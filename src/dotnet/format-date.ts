import { MONTH_NAMES, WEEKDAY_NAMES } from './calendar-names.ts';
import { clampDate, localOffset, partsOf, type DateParts, type DateTime } from './date-time.ts';
import { RagsError } from './rags-error.ts';

/** How RAGS shows a date unless the game says otherwise. */
export const RAGS_DATE_PATTERN = 'dddd, MMMM, dd yyyy hh:mm:ss tt';

const LONG_DATE = 'dddd, MMMM d, yyyy';
const ROUND_TRIP = "yyyy-MM-dd'T'HH:mm:ss.fffffff";
const RFC_1123 = "ddd, dd MMM yyyy HH:mm:ss 'GMT'";
const NAMED_PATTERNS: Readonly<Partial<Record<string, string>>> = {
  d: 'M/d/yyyy',
  D: LONG_DATE,
  f: `${LONG_DATE} h:mm tt`,
  F: `${LONG_DATE} h:mm:ss tt`,
  g: 'M/d/yyyy h:mm tt',
  G: 'M/d/yyyy h:mm:ss tt',
  m: 'MMMM d',
  M: 'MMMM d',
  o: ROUND_TRIP,
  O: ROUND_TRIP,
  r: RFC_1123,
  R: RFC_1123,
  s: "yyyy-MM-dd'T'HH:mm:ss",
  t: 'h:mm tt',
  T: 'h:mm:ss tt',
  u: "yyyy-MM-dd HH:mm:ss'Z'",
  y: 'MMMM yyyy',
  Y: 'MMMM yyyy',
};
const FRACTION_DIGITS = 7;

type Field = (length: number, parts: DateParts, date: DateTime) => string;

const FIELDS: Readonly<Partial<Record<string, Field>>> = {
  d: (length, { day, weekday }) => (length <= 2 ? pad(day, length) : word(WEEKDAY_NAMES[weekday], length)),
  M: (length, { month }) => (length <= 2 ? pad(month, length) : word(MONTH_NAMES[month - 1], length)),
  y: (length, { year }) => pad(length <= 2 ? year % 100 : year, length),
  h: (length, { hour }) => pad(hour % 12 || 12, Math.min(length, 2)),
  H: (length, { hour }) => pad(hour, Math.min(length, 2)),
  m: (length, { minute }) => pad(minute, Math.min(length, 2)),
  s: (length, { second }) => pad(second, Math.min(length, 2)),
  t: (length, { hour }) => (hour < 12 ? 'AM' : 'PM').slice(0, length),
  f: fraction,
  F: (length, parts) => fraction(length, parts).replace(/0+$/, ''),
  g: () => 'A.D.',
  z: (length, _parts, date) => zoneOffset(length, localOffset(date)),
  K: () => '',
};

/** `DateTime.ToString(pattern)`. Only `z` and `U` depend on the machine's time zone. */
export function formatDate(date: DateTime, pattern = 'G'): string {
  if (pattern.length > 1) return formatCustom(date, pattern);
  if (pattern === 'U') return formatDate(clampDate({ ms: date.ms - localOffset(date) * 60_000 }), 'F');
  return formatCustom(date, NAMED_PATTERNS[pattern || 'G'] ?? badPattern());
}

function formatCustom(date: DateTime, pattern: string): string {
  const parts = partsOf(date);
  const pieces: string[] = [];
  for (let at = 0; at < pattern.length;) {
    const letter = pattern.charAt(at);
    const field = FIELDS[letter];
    const end = tokenEnd(pattern, at);
    const piece = field ? field(end - at, parts, date) : literal(pattern.slice(at, end), date);
    if (piece !== '') pieces.push(piece);
    else if (letter === 'F' && pieces.at(-1)?.endsWith('.')) pieces.push(pieces.pop()?.slice(0, -1) ?? '');
    at = end;
  }
  return pieces.join('');
}

/** Where the run of one letter, the quotation, the escape or the single character that starts at `at` ends. */
function tokenEnd(pattern: string, at: number): number {
  const first = pattern.charAt(at);
  let end = at + 1;
  if (FIELDS[first]) {
    while (pattern[end] === first) end++;
  } else if (first === "'" || first === '"') {
    while (end < pattern.length && pattern[end] !== first) end += pattern[end] === '\\' ? 2 : 1;
    end++;
  } else if (first === '\\' || first === '%') end++;
  return end <= pattern.length ? end : badPattern();
}

function literal(token: string, date: DateTime): string {
  if (token.length === 1) return token;
  if (token.startsWith('%')) return formatCustom(date, token.slice(1));
  if (token.startsWith('\\')) return token.slice(1);
  return token.slice(1, -1).replace(/\\(.)/gs, '$1');
}

function pad(value: number, length: number): string {
  return String(value).padStart(length, '0');
}

function word(name: string | undefined, length: number): string {
  return name?.slice(0, length === 3 ? 3 : undefined) ?? '';
}

function fraction(length: number, { millisecond }: DateParts): string {
  if (length > FRACTION_DIGITS) badPattern();
  return pad(millisecond, 3).padEnd(length, '0').slice(0, length);
}

function zoneOffset(length: number, minutes: number): string {
  const hours = (minutes < 0 ? '-' : '+') + pad(Math.floor(Math.abs(minutes) / 60), Math.min(length, 2));
  return length <= 2 ? hours : `${hours}:${pad(Math.abs(minutes) % 60, 2)}`;
}

function badPattern(): never {
  throw new RagsError('Input string was not in a correct format.');
}
