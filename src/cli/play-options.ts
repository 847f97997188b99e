import { InvalidArgumentError } from 'commander';
import { possibleDate, type DateTime } from '../dotnet/date-time.ts';
import type { DialectVersion } from '../model/dialect.ts';

/** Parsers for the values of `--seed`, `--now` and `--dialect`. */

export function parseSeed(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

export function parseNow(text: string): DateTime {
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/.exec(text) ?? [];
  const [, year = 0, month = 0, day = 0, hour, minute, second] = parts.map((part) => Number(part ?? 0));
  const date = possibleDate({ year, month, day, hour, minute, second });
  if (date) return date;
  throw new InvalidArgumentError('Give a date and time without a zone, such as 2020-03-04T05:06:07.');
}

export function parseDialect(text: string): DialectVersion {
  if (text === '2' || text === '3') return Number(text) as DialectVersion;
  throw new InvalidArgumentError('Give 2 or 3.');
}
