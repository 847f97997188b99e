/** The seed, the clock and the dialect, as flags and playthrough scripts both spell them. */
import { possibleDate, type DateTime } from '../dotnet/date-time.ts';
import type { DialectVersion } from '../model/dialect.ts';

export interface Spelling<Value> {
  /** What to tell someone who gave something else. */
  readonly wanted: string;
  read(text: string): Value | undefined;
}

export const SEED: Spelling<number> = {
  wanted: 'a whole number',
  read: (text) => (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined),
};

export const NOW: Spelling<DateTime> = {
  wanted: 'a date and time without a zone, such as 2020-03-04T05:06:07',
  read(text) {
    const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d{1,3})?)?)?$/.exec(text) ?? [];
    const [, year = 0, month = 0, day = 0, hour, minute, second, fraction = 0] = parts.map((part) => Number(part ?? 0));
    return possibleDate({ year, month, day, hour, minute, second, millisecond: Math.round(fraction * 1000) });
  },
};

export const DIALECT: Spelling<DialectVersion> = {
  wanted: '2 or 3',
  read: (text) => ([2, 3] as const).find((version) => text === String(version)),
};
