import { parseInt32, toDouble } from '../../dotnet/numbers.ts';
import { parseDate, toDate } from '../../dotnet/parse-date.ts';
import { RagsError } from '../../dotnet/rags-error.ts';
import type { ArrayRow, Variable } from '../../model/game.ts';
import { cellsOf, isArrayVariable, isDate, withElement } from '../../model/variables.ts';
import { copyingCost, rowText } from '../values.ts';
import { EndlessText } from '../work.ts';
import type { Cursor } from './cursor.ts';
import { before, type Scope } from './scope.ts';
import { dateText, PARSE_DATE_STEPS } from './variable.ts';

const OPENING = '[v:';

interface Reference {
  readonly variable: Variable;
  readonly format: string;
  readonly row: number;
  readonly column: number | undefined;
  /** The position of the last `)` used. */
  readonly end: number;
}

/**
 * `[v:name(row)]`, `[v:name(row)(column)]` and `[v:name:format(row)]`. This form goes by its parentheses and never
 * looks for its `]`. Gives what it inserted.
 */
export function replaceArrayCell(cursor: Cursor, scope: Scope): string {
  const reference = readReference(cursor, scope);
  if (!reference) {
    scope.context.quirk('array-macro-gives-up');
    cursor.replace(OPENING.length, '');
    return '';
  }
  const length = reference.end + 2;
  if (cursor.indexOf(']') !== length - 1) scope.context.quirk('array-macro-misses-its-end');
  if (length > cursor.remaining) throw new RagsError(`The text ends inside a macro for "${reference.variable.name}".`);
  const value = useCell(reference, scope);
  cursor.replace(length, value);
  return value;
}

function readReference(cursor: Cursor, scope: Scope): Reference | undefined {
  const open = cursor.indexOf('(');
  const close = cursor.indexOf(')');
  if (close < open) return undefined;
  const row = readIndex(cursor.slice(open + 1, close), scope);
  const label = cursor.slice(OPENING.length, open).trim();
  const name = before(':', label);
  const variable = scope.context.world.variableNamed(name);
  if (!variable || row === undefined || row < 0) return undefined;

  const secondClose = cursor.indexOf(')', close + 1);
  const column = secondClose < 0 ? undefined : readIndex(cursor.slice(close + 2, secondClose), scope);
  return {
    variable,
    format: label.slice(name.length + 1),
    row,
    column: column !== undefined && column >= 0 ? column : undefined,
    end: column === undefined ? close : secondClose,
  };
}

function readIndex(text: string, scope: Scope): number | undefined {
  try {
    return parseInt32(scope.replaceApart(text));
  } catch (error) {
    if (error instanceof RagsError && !(error instanceof EndlessText)) return undefined;
    throw error;
  }
}

function useCell(reference: Reference, scope: Scope): string {
  const { variable, column } = reference;
  const row = isArrayVariable(variable) ? variable.array[reference.row] : undefined;
  if (row === undefined) return '';
  const holdsDates = variable.type === 'VT_DATETIMEARRAY';
  const { newValue } = scope;
  if (newValue === undefined) return holdsDates ? readDate(row, reference, scope) : readCell(row, column, scope);

  // A date is read as well, for the errors that reading raises.
  if (holdsDates && column === undefined) readDate(row, reference, scope);
  const changed = changedRow(row, reference, newValue, scope);
  scope.work.add(4 + copyingCost(variable.array) + copyingCost(cellsOf(row) ?? []));
  if (changed !== row) scope.context.world.set(variable, 'array', withElement(variable.array, reference.row, changed));
  if (holdsDates && column !== undefined) readDate(row, reference, scope);
  return '';
}

function readCell(row: ArrayRow, column: number | undefined, { context }: Scope): string {
  const cells = cellsOf(row);
  if (column !== undefined) return cells?.[column] ?? '<invalid variable reference>';
  if (cells) context.quirk('array-row-as-type-name');
  return rowText(row);
}

function readDate(row: ArrayRow, { variable, column, format }: Reference, scope: Scope): string {
  if (column === undefined && isDate(row)) return dateText(row, format, scope);
  const cell = column === undefined ? undefined : cellsOf(row)?.[column];
  if (cell === undefined) throw new RagsError(`That part of "${variable.name}" is not a date.`);
  scope.work.add(PARSE_DATE_STEPS);
  return dateText(toDate(cell, scope.context.now()), format, scope);
}

function changedRow(
  row: ArrayRow,
  { variable, column, format }: Reference,
  value: string,
  { context, work }: Scope,
): ArrayRow {
  const cells = cellsOf(row);
  if (column !== undefined) return cells && column < cells.length ? withElement(cells, column, value) : row;
  if (cells) context.quirk('set-flattens-row');
  if (variable.type === 'VT_STRINGARRAY') return value;
  if (variable.type === 'VT_NUMBERARRAY') return toDouble(value);
  if (format === '') {
    context.quirk('set-date-cell-needs-format');
    return row;
  }
  work.add(PARSE_DATE_STEPS);
  const date = parseDate(value, context.now());
  if (!date) context.quirk('set-unreadable-value');
  return date ?? 'bad value';
}
