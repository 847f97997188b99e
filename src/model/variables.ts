import type { DateTime } from '../dotnet/date-time.ts';
import type { ArrayRow, Variable } from './game.ts';

export type ValueKind = 'number' | 'string' | 'date';

const KINDS: Readonly<Partial<Record<string, ValueKind>>> = {
  VT_NUMBER: 'number',
  VT_NUMBERARRAY: 'number',
  VT_STRING: 'string',
  VT_STRINGARRAY: 'string',
  VT_DATETIME: 'date',
  VT_DATETIMEARRAY: 'date',
};

/** What a variable, or each cell of an array, is meant to hold. It is also the name of its single store. */
export function valueKindOf({ type }: Pick<Variable, 'type'>): ValueKind | undefined {
  return KINDS[type];
}

export function isArrayVariable({ type }: Pick<Variable, 'type'>): boolean {
  return type === 'VT_NUMBERARRAY' || type === 'VT_STRINGARRAY' || type === 'VT_DATETIMEARRAY';
}

/** The cells of a two-dimensional row; undefined for a single value. */
export function cellsOf(row: ArrayRow): readonly string[] | undefined {
  return Array.isArray(row) ? (row as readonly string[]) : undefined;
}

export function isDate(row: ArrayRow): row is DateTime {
  return typeof row === 'object' && 'ms' in row;
}

/** A copy of a list with one element changed. The world's lists are never changed in place. */
export function withElement<Element>(list: readonly Element[], index: number, element: Element): Element[] {
  const copy = list.slice();
  copy[index] = element;
  return copy;
}
