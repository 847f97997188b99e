import type { DateTime } from '../dotnet/date-time.ts';
import { toDate } from '../dotnet/parse-date.ts';
import type { Engine } from './engine.ts';

/** Reading or writing a date takes about as long as this many steps. */
export const DATE_COST = 40;

export function dateOperand(text: string, engine: Engine): DateTime {
  engine.spend(DATE_COST + (text.length >> 2));
  return toDate(text, engine.now());
}
