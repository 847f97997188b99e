import { compareIgnoreCase, equalsIgnoreCase, isPlainAscii } from '../dotnet/compare.ts';
import type { Engine } from '../operands/engine.ts';

/** RAGS's six comparisons. Text is compared by passing its order and 0. */
export const COMPARISONS: ReadonlyMap<string, (left: number, right: number) => boolean> = new Map([
  ['Equals', (left: number, right: number) => left === right],
  ['Not Equals', (left, right) => left !== right],
  ['Greater Than', (left, right) => left > right],
  ['Greater Than or Equals', (left, right) => left >= right],
  ['Less Than', (left, right) => left < right],
  ['Less Than or Equals', (left, right) => left <= right],
]);

function chargeReading(one: string, other: string, engine: Engine): void {
  engine.spend(1 + ((one.length + other.length) >> 5));
}

/** Dictionary order weighs each character by itself, which is far dearer than reading it. */
function chargeWeighing(one: string, other: string, engine: Engine): void {
  engine.spend(4 + ((one.length + other.length) >> 1));
}

/** These three ignore case. */
export function textsEqual(one: string, other: string, engine: Engine): boolean {
  (isPlainAscii(one) && isPlainAscii(other) ? chargeReading : chargeWeighing)(one, other, engine);
  return equalsIgnoreCase(one, other);
}

export function textOrder(one: string, other: string, engine: Engine): number {
  chargeWeighing(one, other, engine);
  return compareIgnoreCase(one, other);
}

export function textContains(text: string, part: string, engine: Engine): boolean {
  chargeReading(text, part, engine);
  return text.toLowerCase().includes(part.toLowerCase());
}

export function isEquality(comparison: string): boolean {
  return comparison === 'Equals' || comparison === 'Not Equals';
}
