import { addMilliseconds, dateFromParts, partsOf } from '../../dotnet/date-time.ts';
import { formatDate } from '../../dotnet/format-date.ts';
import { define } from './sql-function.ts';

export const DAY_MS = 86_400_000;
/** Day 0 of SQL's calendar: 1 January 1900. */
export const DAY_ZERO = -25_567 * DAY_MS;

interface DatePart {
  readonly abbreviations: readonly string[];
  /** Its length, in one unit or the other. */
  readonly span: { readonly months: number } | { readonly ms: number };
  read(ms: number): number;
}

function newYear(ms: number): number {
  return dateFromParts({ year: partsOf({ ms }).year, month: 1, day: 1 }).ms;
}

function dayOfYear(ms: number): number {
  return Math.floor((ms - newYear(ms)) / DAY_MS) + 1;
}

const PARTS = {
  year: { abbreviations: ['yy', 'yyyy'], span: { months: 12 }, read: (ms) => partsOf({ ms }).year },
  quarter: { abbreviations: ['q', 'qq'], span: { months: 3 }, read: (ms) => Math.ceil(partsOf({ ms }).month / 3) },
  month: { abbreviations: ['m', 'mm'], span: { months: 1 }, read: (ms) => partsOf({ ms }).month },
  dayofyear: { abbreviations: ['y', 'dy'], span: { ms: DAY_MS }, read: dayOfYear },
  day: { abbreviations: ['d', 'dd'], span: { ms: DAY_MS }, read: (ms) => partsOf({ ms }).day },
  week: {
    abbreviations: ['wk', 'ww'],
    span: { ms: 7 * DAY_MS },
    read: (ms) => Math.ceil((dayOfYear(ms) + partsOf({ ms: newYear(ms) }).weekday) / 7),
  },
  weekday: { abbreviations: ['w', 'dw'], span: { ms: DAY_MS }, read: (ms) => partsOf({ ms }).weekday + 1 },
  hour: { abbreviations: ['hh'], span: { ms: 3_600_000 }, read: (ms) => partsOf({ ms }).hour },
  minute: { abbreviations: ['n', 'mi'], span: { ms: 60_000 }, read: (ms) => partsOf({ ms }).minute },
  second: { abbreviations: ['s', 'ss'], span: { ms: 1000 }, read: (ms) => partsOf({ ms }).second },
  millisecond: { abbreviations: ['ms'], span: { ms: 1 }, read: (ms) => partsOf({ ms }).millisecond },
} satisfies Record<string, DatePart>;

/** The full name of a part of a date, which is what the functions here take. */
export function datePartNamed(word: string): string | undefined {
  const sought = word.toLowerCase();
  return Object.entries(PARTS).find(([name, { abbreviations }]) => [name, ...abbreviations].includes(sought))?.[0];
}

function partOf(name: string): DatePart {
  return PARTS[name as keyof typeof PARTS];
}

function monthNumber(ms: number): number {
  const { year, month } = partsOf({ ms });
  return year * 12 + month - 1;
}

function add({ span }: DatePart, count: number, ms: number): number {
  if ('ms' in span) return addMilliseconds({ ms }, count * span.ms).ms;
  const target = monthNumber(ms) + count * span.months;
  const [year, month] = [Math.floor(target / 12), (target % 12) + 1];
  const lastDay = new Date(new Date(0).setUTCFullYear(year, month, 0)).getUTCDate();
  const parts = partsOf({ ms });
  return dateFromParts({ ...parts, year, month, day: Math.min(parts.day, lastDay) }).ms;
}

/** DATEDIFF counts the boundaries crossed. They are counted from a Sunday, when weeks begin. */
function boundariesBefore({ span }: DatePart, ms: number): number {
  return Math.floor('ms' in span ? (ms - DAY_ZERO + DAY_MS) / span.ms : monthNumber(ms) / span.months);
}

export const DATE_FUNCTIONS = {
  shiftDate: define(
    ['date', 'date', 'int'],
    'date',
    ([ms, other, sign]) => addMilliseconds({ ms }, sign * (other - DAY_ZERO)).ms,
  ),
  DATEADD: define(['text', 'int', 'date'], 'date', ([part, count, ms]) => add(partOf(part), count, ms)),
  DATEDIFF: define(
    ['text', 'date', 'date'],
    'int',
    ([part, start, end]) => boundariesBefore(partOf(part), end) - boundariesBefore(partOf(part), start),
  ),
  DATENAME: define(['text', 'date'], 'text', ([part, ms]) => {
    if (part !== 'month' && part !== 'weekday') return String(partOf(part).read(ms));
    return formatDate({ ms }, part === 'month' ? 'MMMM' : 'dddd');
  }),
  DATEPART: define(['text', 'date'], 'int', ([part, ms]) => partOf(part).read(ms)),
  DAY: define(['date'], 'int', ([ms]) => PARTS.day.read(ms)),
  GETDATE: define([], 'date', (_, { now }) => now.ms),
  MONTH: define(['date'], 'int', ([ms]) => PARTS.month.read(ms)),
  YEAR: define(['date'], 'int', ([ms]) => PARTS.year.read(ms)),
};
