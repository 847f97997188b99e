import { MIN_DATE } from '../dotnet/date-time.ts';
import { RagsError } from '../dotnet/rags-error.ts';
import type { SqlResult, SqlStatement } from '../model/host.ts';
import { cellText } from './cell-text.ts';
import type { Driver } from './driver.ts';
import { SqlError, SqlLimit } from './errors.ts';
import { FUNCTIONS } from './functions/index.ts';
import { sqliteName, type Moment, type SqlFunction } from './functions/sql-function.ts';
import { DATABASE_BYTES, MEMORY_BYTES, RESULT_CELLS, RESULT_CHARACTERS, STOPPED } from './limits.ts';
import type { TableCopy } from './table-copy.ts';
import { translate, type Translation } from './translate/translate.ts';
import { columnSql, quoteName, type Cell, type SqlType, type TableShape } from './types.ts';

const PAGE_BYTES = 4096;
const SETTINGS = [
  `page_size = ${PAGE_BYTES}`,
  `max_page_count = ${DATABASE_BYTES / PAGE_BYTES}`,
  `hard_heap_limit = ${MEMORY_BYTES}`,
  // Or a large sort would spill into a file.
  'temp_store = MEMORY',
  'journal_mode = MEMORY',
];

/** Runs SQL Server Compact's statements on SQLite. */
export class Database {
  private readonly catalog = new Map<string, TableShape>();
  private moment: Moment = { seed: 0, now: MIN_DATE, draws: 0 };
  /** What one of our functions threw. sql.js does not pass it on. */
  private thrown: unknown;

  constructor(private readonly driver: Driver) {
    for (const setting of SETTINGS) driver.run(`PRAGMA ${setting}`);
    for (const [name, definition] of Object.entries(FUNCTIONS)) {
      driver.defineFunction(sqliteName(name), definition.parameters.length, (...args) => this.call(definition, args));
    }
  }

  /** Adds rows to one of the game's tables, which the first of them create. */
  load({ name, columns, rows }: TableCopy): SqlResult {
    return this.attempt(() => {
      this.transaction(() => {
        this.driver.run(`CREATE TABLE IF NOT EXISTS ${quoteName(name)} (${columns.map(columnSql).join(', ')})`);
        this.driver.run(`INSERT INTO ${quoteName(name)} VALUES (${columns.map(() => '?').join(', ')})`, rows);
      });
      this.catalog.set(name.toLowerCase(), { name, columns });
      return { outcome: 'rows', rows: [], wrote: false };
    });
  }

  run({ text, seed, now }: SqlStatement): SqlResult {
    this.moment = { seed, now, draws: 0 };
    return this.attempt(() => {
      const translation = translate(text, this.catalog);
      return translation.kind === 'query'
        ? { outcome: 'rows', rows: this.read(translation.sql, translation.types), wrote: false }
        : { outcome: 'rows', rows: [], wrote: this.write(translation) };
    });
  }

  close(): void {
    this.driver.close();
  }

  private read(sql: string, types: readonly SqlType[]): string[][] {
    const rows: string[][] = [];
    let characters = 0;
    for (const cells of this.driver.query(sql)) {
      const row = types.map((type, index) => cellText(cells[index] ?? null, type));
      for (const { length } of row) characters += length;
      if (rows.push(row) * row.length > RESULT_CELLS || characters > RESULT_CHARACTERS) {
        throw new SqlLimit(STOPPED.result);
      }
    }
    return rows;
  }

  /** Returns whether anything changed. */
  private write(translation: Exclude<Translation, { kind: 'query' }>): boolean {
    if (translation.kind === 'change') return this.driver.run(translation.sql) > 0;
    const { statements, table, dropped } = translation;
    this.transaction(() => statements.forEach((sql) => this.driver.run(sql)));
    if (dropped) this.catalog.delete(table.name.toLowerCase());
    else this.catalog.set(table.name.toLowerCase(), table);
    return statements.length > 0;
  }

  private transaction(work: () => void): void {
    this.driver.run('BEGIN');
    try {
      work();
    } catch (error) {
      // A database that ran out of room may have rolled back already, and is thrown away.
      if (!isOutOfRoom(error)) this.driver.run('ROLLBACK');
      throw error;
    }
    this.driver.run('COMMIT');
  }

  private call({ run }: SqlFunction, args: readonly Cell[]): Cell {
    try {
      return args.includes(null) ? null : run(args, this.moment);
    } catch (error) {
      this.thrown = error;
      throw error;
    }
  }

  private attempt(work: () => SqlResult): SqlResult {
    this.thrown = undefined;
    try {
      return work();
    } catch (error) {
      return resultOfError(this.thrown ?? error);
    }
  }
}

function isOutOfRoom(error: unknown): boolean {
  return (
    error instanceof Error && /^(out of memory|database or disk is full|string or blob too big)/.test(error.message)
  );
}

function resultOfError(error: unknown): SqlResult {
  if (error instanceof SqlLimit) return { outcome: 'stopped', reason: error.message };
  if (error instanceof SqlError || error instanceof RagsError) return { outcome: 'failed', reason: error.message };
  if (isOutOfRoom(error)) return { outcome: 'stopped', reason: STOPPED.memory };
  // The stack, or the longest string, ran out in translating. Firefox has its own error for the first.
  if (error instanceof RangeError || (error instanceof Error && error.name === 'InternalError')) {
    return { outcome: 'stopped', reason: STOPPED.statement };
  }
  if (error instanceof Error && !(error instanceof TypeError)) return { outcome: 'failed', reason: error.message };
  throw error;
}
