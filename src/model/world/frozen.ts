import type { ArrayRow } from '../game.ts';
import { cellsOf } from '../variables.ts';
import { read } from './journal.ts';
import type { Frozen } from './state.ts';

/** What is left of a change once the frozen part of the field is held to its old value. */
export function holdFrozen(record: object, { field, cell }: Frozen, value: unknown): unknown {
  const old = read(record, field);
  const [row, column] = cell ?? [];
  if (row === undefined) return old;
  const rows = [...(value as readonly ArrayRow[])];
  const oldRow = (old as readonly ArrayRow[])[row];
  const newRow = rows[row];
  if (oldRow === undefined) return value;
  if (newRow === undefined) return old;
  if (column === undefined) rows[row] = oldRow;
  else
    rows[row] =
      cellsOf(newRow)?.map((text, index) => (index === column ? (cellsOf(oldRow)?.[column] ?? text) : text)) ?? oldRow;
  return rows;
}
