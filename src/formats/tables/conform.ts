import { FileError, NotAGameError } from '../../model/file-error.ts';
import { findNamed } from '../../model/names.ts';
import type { Table, Tables, Value } from '../../model/tables.ts';
import { bytesValue, textValue } from './bytes-value.ts';
import { type ColumnType, LATER_TABLES, SCHEMA, type TableSchema, TWIN_COLUMN } from './schema.ts';
import { StoredTable } from './stored-table.ts';
import { asBit, asDate, asInteger, asLong, asNumber, asText, isLong } from './values.ts';

const CONVERSIONS: Readonly<Record<ColumnType, (value: Value) => Value>> = {
  nvarchar: asText,
  ntext: (value) => (!isLong(value) ? asText(value) : value.kind === 'text' ? value : textValue(() => value.text())),
  image: (value) => bytesValue((limit) => asLong(value).bytes(limit)),
  bit: asBit,
  int: asInteger,
  float: asNumber,
  datetime: asDate,
};

/** A database without these is no game. */
const ESSENTIAL_COLUMNS = { GameData: 'Title', Player: 'StartingRoom', Rooms: 'UniqueID' };

export function notAGame(fileName: string, reason: string): FileError {
  return new NotAGameError(`${fileName} is a database but not a RAGS game: ${reason}.`);
}

/** Refuses a database that is no game. Returns a warning if it lacks things that RAGS has always had. */
export function checkSchema(fileName: string, tables: Tables): string[] {
  for (const [name, column] of Object.entries(ESSENTIAL_COLUMNS)) {
    const table = new StoredTable(fileName, tables, name);
    if (!table.exists) throw notAGame(fileName, `it has no ${name} table`);
    if (!table.has(column)) throw notAGame(fileName, `its ${name} table has no ${column} column`);
  }
  const missing = SCHEMA.flatMap(({ name, columns }) => {
    const table = new StoredTable(fileName, tables, name);
    if (!table.exists) return LATER_TABLES.includes(name) ? [] : [name];
    return columns
      .filter((column) => column.whenMissing === undefined && column.name !== 'ID' && !table.has(column.name))
      .map((column) => `${name}.${column.name}`);
  });
  return missing.length === 0 ? [] : [`${fileName} lacks these, which are read as empty: ${missing.join(', ')}.`];
}

function conformedTable(table: StoredTable, schema: TableSchema): Table {
  const columns = table.has(TWIN_COLUMN.name) ? [...schema.columns, TWIN_COLUMN] : schema.columns;
  const cells = columns.map(({ name, type }) =>
    table.column(name, (value) => (value === null || name === 'GamePassword' ? null : CONVERSIONS[type](value))),
  );
  return {
    columns: columns.map(({ name }) => name),
    *rows() {
      for (const row of table.rows()) yield cells.map((cell) => cell(row));
    },
  };
}

/** A file's rows with exactly the schema's tables, columns and types. NULLs stay, and the editor password becomes one. */
export function conform(fileName: string, tables: Tables): Tables {
  return {
    table(name) {
      const schema = findNamed(SCHEMA, name);
      return schema && conformedTable(new StoredTable(fileName, tables, schema.name), schema);
    },
  };
}
