import type { Database } from 'better-sqlite3';
import { damaged } from '../../formats/damage.ts';
import { bytesValue, textValue } from '../../formats/tables/bytes-value.ts';
import { asLong, asText } from '../../formats/tables/values.ts';
import { FileError } from '../../model/file-error.ts';
import type { ByteSource, SqliteFile } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';
import { findNamed } from '../../model/names.ts';
import type { Table, Value } from '../../model/tables.ts';
import { quoteName } from '../../sql/types.ts';
import { codeOf } from './file-errors.ts';
import { connect } from './sqlite-connection.ts';

type Cell = null | number | string | Uint8Array;
/** Runs a query, and turns SQLite's complaints about the file into a `FileError`. */
type Guard = <Result>(query: () => Result) => Result;

interface TableEntry {
  readonly name: string;
  readonly withoutRowid: number;
}

/** Views and virtual tables are left out: they could compute for ever. */
const LIST_TABLES = `SELECT name, sql LIKE '%)%WITHOUT%ROWID%' AS withoutRowid FROM sqlite_master
  WHERE type = 'table' AND rootpage > 0 AND typeof(name) = 'text'`;

function guardFor(fileName: string): Guard {
  return (query) => {
    try {
      return query();
    } catch (error) {
      const code = codeOf(error) ?? '';
      if (!code.startsWith('SQLITE_')) throw error;
      if (!/^SQLITE_(BUSY|LOCKED)/.test(code)) throw damaged(fileName, `SQLite says "${(error as Error).message}"`);
      throw new FileError(`${fileName} cannot be read: another program is writing to it.`);
    }
  };
}

function valueOf(cell: Cell | undefined = null): Value {
  if (cell === null || typeof cell !== 'object') return cell;
  return bytesValue((limit) => new Uint8Array(cell.buffer, cell.byteOffset, Math.min(cell.length, limit ?? Infinity)));
}

/**
 * The first column that is fetched only on demand: the data of media and actions. The columns after it wait too,
 * since SQLite reaches them by walking through the data.
 */
function firstLazyColumn({ name, withoutRowid }: TableEntry, columns: readonly string[]): number {
  const index = columns.findIndex((column) => column.toLowerCase() === 'data');
  return index >= 0 && !withoutRowid && /^media$|actions$/i.test(name) ? index : columns.length;
}

function tableOf(database: Database, entry: TableEntry, guard: Guard): Table {
  const table = quoteName(entry.name);
  const described = database.pragma(`table_info(${table})`) as { name: string }[];
  const columns = described.map(({ name }) => name);
  const lazyFrom = firstLazyColumn(entry, columns);
  const fetchers = columns.map((column) => {
    const select = lazy(() => database.prepare(`SELECT ${quoteName(column)} FROM ${table} WHERE _rowid_ = ?`).pluck());
    return (rowid: Cell | undefined) => valueOf(guard(() => select().get(rowid) as Cell));
  });
  // SQLite knows a value's type and size without reading it. NULL and '' need no fetching, so they come as they are.
  const outline = (column: string): string =>
    `CASE WHEN octet_length(${column}) > 0 THEN typeof(${column}) WHEN typeof(${column}) <> 'null' THEN '' END`;
  const selected = columns.map(quoteName).map((column, index) => (index < lazyFrom ? column : outline(column)));
  const query = entry.withoutRowid
    ? `SELECT ${selected.join()} FROM ${table} NOT INDEXED`
    : `SELECT ${selected.join()}, _rowid_ FROM ${table} ORDER BY _rowid_`;
  const rowOf = (cells: Cell[]): Value[] =>
    fetchers.map((fetch, index) => {
      const cell = cells[index];
      if (index < lazyFrom || !cell) return valueOf(cell);
      const rowid = cells.at(-1);
      if (cell === 'blob') return bytesValue((limit) => asLong(fetch(rowid)).bytes(limit));
      return textValue(() => asText(fetch(rowid)));
    });
  return { columns, rows: () => guard(() => database.prepare(query).raw().all() as Cell[][]).map(rowOf) };
}

/** Opens an SQLite file read-only. Values come as stored, whatever their column's declared type. */
export function openSqlite(source: ByteSource): SqliteFile {
  const guard = guardFor(source.name);
  const { database, close } = guard(() => connect(source));
  const guardOpen: Guard = (query) => {
    if (!database.open) throw new FileError(`${source.name} cannot be read: it has been closed.`);
    return guard(query);
  };
  try {
    const entries = guard(() => {
      database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; PRAGMA cache_size = -2000');
      return database.prepare(LIST_TABLES).all() as TableEntry[];
    });
    const tables = entries.map((entry) => ({ name: entry.name, get: lazy(() => tableOf(database, entry, guardOpen)) }));
    return { table: (name) => guardOpen(() => findNamed(tables, name)?.get()), close };
  } catch (error) {
    close();
    throw error;
  }
}
