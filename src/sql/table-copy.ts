import { SCHEMA, type ColumnSchema, type ColumnType } from '../formats/tables/schema.ts';
import { StoredTable } from '../formats/tables/stored-table.ts';
import { asBit, asDate, asNumber, asText } from '../formats/tables/values.ts';
import { findNamed } from '../model/names.ts';
import type { Tables, Value } from '../model/tables.ts';
import { SqlError } from './errors.ts';
import { tokenise } from './translate/tokens.ts';
import type { Cell, Column, Kind, TableShape } from './types.ts';

/** Some rows of a game's table, as plain data that can go to a worker. */
export interface TableCopy extends TableShape {
  readonly rows: readonly (readonly Cell[])[];
}

const COPIERS: Readonly<Record<ColumnType, { kind: Kind; copy: (value: Value) => Cell }>> = {
  nvarchar: { kind: 'text', copy: asText },
  ntext: { kind: 'text', copy: asText },
  // A game can learn no more of bytes than that they exist, so they are never read.
  image: { kind: 'bytes', copy: () => '' },
  bit: { kind: 'bit', copy: (value) => Number(asBit(value)) },
  int: { kind: 'int', copy: asNumber },
  float: { kind: 'float', copy: asNumber },
  datetime: { kind: 'date', copy: (value) => asDate(value).ms },
};
const PART_CHARACTERS = 2_000_000;
const CHARACTERS_PER_CELL = 16;

/** The game's tables that a statement may mean, spelled as in the schema. */
export function tablesNamedIn(statement: string): string[] {
  try {
    return tokenise(statement).flatMap(({ kind, value }) =>
      kind === 'word' || kind === 'name' ? (findNamed(SCHEMA, value)?.name ?? []) : [],
    );
  } catch (error) {
    // The translator will report it.
    if (error instanceof SqlError) return [];
    throw error;
  }
}

function columnOf({ name, type, declared, whenMissing }: ColumnSchema): Column {
  const [length] = /\d+/.exec(declared) ?? [];
  const hasDefault = typeof whenMissing === 'boolean' || typeof whenMissing === 'number';
  return {
    name,
    type: { kind: COPIERS[type].kind, length: length === undefined ? undefined : Number(length) },
    identity: name === 'ID' ? { first: 1, step: 1 } : undefined,
    initial: hasDefault ? String(Number(whenMissing)) : undefined,
  };
}

/** A table with all of RAGS's columns, in one or more parts of a modest size. The editor password is left out. */
export function* copyTable(tables: Tables, name: string): Generator<TableCopy> {
  const schema = findNamed(SCHEMA, name)?.columns ?? [];
  const columns = schema.map(columnOf);
  const table = new StoredTable('The game', tables, name);
  const readers = schema.map(({ name, type }) =>
    table.column(name, (value) => (value === null || name === 'GamePassword' ? null : COPIERS[type].copy(value))),
  );
  let rows: Cell[][] = [];
  let size = 0;
  for (const row of table.rows()) {
    const cells = readers.map((read) => read(row));
    rows.push(cells);
    for (const cell of cells) size += CHARACTERS_PER_CELL + (typeof cell === 'string' ? cell.length : 0);
    if (size < PART_CHARACTERS) continue;
    yield { name, columns, rows };
    [rows, size] = [[], 0];
  }
  yield { name, columns, rows };
}
