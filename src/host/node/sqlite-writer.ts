import { setImmediate } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { APPLICATION_ID, FORMAT_VERSION } from '../../formats/sqlite/header.ts';
import { SCHEMA, type TableSchema, TWIN_COLUMN } from '../../formats/tables/schema.ts';
import { tablesOf } from '../../formats/tables/tables-of.ts';
import { isLong, isoText } from '../../formats/tables/values.ts';
import type { Game } from '../../model/game.ts';
import { findNamed } from '../../model/names.ts';
import type { Value } from '../../model/tables.ts';
import { quoteName } from '../../sql/types.ts';
import { writeAtomically } from './atomic-write.ts';
import { loadSqlite } from './load-sqlite.ts';

/** Both numbers estimate work; only their ratio means anything. */
type OnProgress = (done: number, total: number) => void;

/** A media file takes about as long as this many other rows. */
const MEDIA_WEIGHT = 100;
const LONE_SURROGATE = /\p{Surrogate}/u;
/** How long writing may keep Ctrl-C and the progress bar waiting, in milliseconds. */
const PAUSE_EVERY = 50;

/** UTF-8 cannot hold half a surrogate pair, so such text becomes a blob of UTF-16LE with its byte-order mark. */
function textCell(text: string): string | Buffer {
  return LONE_SURROGATE.test(text) ? Buffer.from(`\ufeff${text}`, 'utf16le') : text;
}

function cellOf(value: Value): null | number | string | Uint8Array {
  if (value === null) return null;
  if (typeof value === 'string') return textCell(value);
  // SQLite would turn NaN into NULL.
  if (typeof value !== 'object') return Number.isNaN(value) ? 'NaN' : Number(value);
  if (!isLong(value)) return isoText(value);
  return value.kind === 'text' ? textCell(value.text()) : value.bytes();
}

/** Returns the function that adds a row. */
function createTable(
  database: Database,
  schema: TableSchema,
  columns: readonly string[],
): (row: readonly Value[]) => void {
  const declared = columns.map(
    (name) => `${quoteName(name)} ${(findNamed(schema.columns, name) ?? TWIN_COLUMN).declared}`,
  );
  database.exec(`CREATE TABLE ${quoteName(schema.name)} (${declared.join(', ')})`);
  const insert = database.prepare(`INSERT INTO ${quoteName(schema.name)} VALUES (${columns.map(() => '?').join()})`);
  return (row) => insert.run(row.map(cellOf));
}

async function fill(database: Database, game: Game, onProgress?: OnProgress): Promise<void> {
  const tables = tablesOf(game);
  const work = SCHEMA.map((schema) => {
    const table = tables.table(schema.name);
    const add = createTable(database, schema, table?.columns ?? []);
    return { add, rows: [...(table?.rows() ?? [])], weight: schema.name === 'Media' ? MEDIA_WEIGHT : 1 };
  });
  const total = work.reduce((sum, { rows, weight }) => sum + rows.length * weight, 0);
  let done = 0;
  let pausedAt = performance.now();
  for (const { add, rows, weight } of work) {
    for (const row of rows) {
      add(row);
      done += weight;
      onProgress?.(done, total);
      if (performance.now() - pausedAt < PAUSE_EVERY) continue;
      await setImmediate();
      pausedAt = performance.now();
    }
  }
}

/** Writes RAGS's tables atomically, holding one media file at a time. The same game always gives the same bytes. */
export async function writeSqlite(game: Game, path: string, onProgress?: OnProgress): Promise<void> {
  const Sqlite = loadSqlite(`Writing ${path}`);
  await writeAtomically(path, async (temporaryPath) => {
    const database = new Sqlite(temporaryPath);
    try {
      // A failure throws the whole file away, so it needs no journal on disk.
      database.exec(`PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA cache_size = -2000; BEGIN;
        PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`);
      await fill(database, game, onProgress);
      database.exec('COMMIT');
    } finally {
      database.close();
    }
  });
}
