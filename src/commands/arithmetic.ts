import { addMilliseconds, dateFromParts, partsOf, type DateTime } from '../dotnet/date-time.ts';
import { toDouble } from '../dotnet/numbers.ts';
import type { Engine } from '../operands/engine.ts';
import type { Slot } from '../operands/slot.ts';
import { replaceMacros } from '../text/replace.ts';

export const NUMBER_OPERATIONS: ReadonlyMap<string, (left: number, right: number) => number> = new Map([
  ['Add', (left: number, right: number) => left + right],
  ['Subtract', (left, right) => left - right],
  ['Multiply', (left, right) => left * right],
  ['Divide', (left, right) => left / right],
]);

type DateOperation = (date: DateTime, amount: number) => DateTime;

const UNITS = { Days: 86_400_000, Hours: 3_600_000, Minutes: 60_000, Seconds: 1000 };
const PARTS = { 'Day Of Month': 'day', Hours: 'hour', Minutes: 'minute', Seconds: 'second' };

export const DATE_OPERATIONS: ReadonlyMap<string, DateOperation> = new Map([
  ...Object.entries(UNITS).flatMap(([unit, ms]): [string, DateOperation][] => [
    [`Add ${unit}`, (date, amount) => addMilliseconds(date, amount * ms)],
    [`Subtract ${unit}`, (date, amount) => addMilliseconds(date, -amount * ms)],
  ]),
  ...Object.entries(PARTS).map(([name, part]): [string, DateOperation] => [
    `Set ${name} To`,
    (date, amount) => dateFromParts({ ...partsOf(date), millisecond: 0, [part]: amount }),
  ]),
]);

export function limitOf(limit: string, engine: Engine): number {
  return toDouble(replaceMacros(limit, engine));
}

/** `Min` is applied before `Max` is read, so a bad `Max` throws with the value already raised. */
export function enforceLimits(slot: Slot, engine: Engine, known?: number): void {
  const { variable } = slot;
  if (!variable.enforceLimits) return;
  let value = known ?? slot.number();
  const min = limitOf(variable.min, engine);
  if (value < min) slot.set((value = min));
  const max = limitOf(variable.max, engine);
  if (value > max) slot.set(max);
}
