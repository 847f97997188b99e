import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { usesWal } from '../../formats/sqlite/header.ts';
import type { ByteSource } from '../../model/host.ts';
import { fileFailure } from './file-errors.ts';
import { pathOfSource } from './file-source.ts';
import { loadSqlite } from './load-sqlite.ts';

interface Connection {
  readonly database: Database;
  close(): void;
}

const COPY_CHUNK = 4 * 2 ** 20;

function removeIfPossible(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Windows cannot remove a file that is open. Closing tries again.
  }
}

/** An unfinished write-ahead log or journal is part of the database, so it comes along. */
function copyInto(copy: string, source: ByteSource): void {
  const path = pathOfSource(source);
  for (let at = 0; at < source.size; at += COPY_CHUNK) appendFileSync(copy, source.read(at, COPY_CHUNK));
  for (const suffix of ['-wal', '-journal']) {
    if (path && existsSync(path + suffix)) writeFileSync(copy + suffix, readFileSync(path + suffix));
  }
}

function connectToCopy(source: ByteSource, open: (path: string, readonly: boolean) => Database): Connection {
  const folder = mkdtempSync(join(tmpdir(), 'tatters-'));
  try {
    const copy = join(folder, 'game.sqlite');
    copyInto(copy, source);
    const writable = open(copy, false);
    try {
      writable.pragma('journal_mode = DELETE');
    } finally {
      writable.close();
    }
    const database = open(copy, true);
    const close = (): void => {
      database.close();
      removeIfPossible(folder);
    };
    return { database, close };
  } finally {
    // Where the system allows it the open file lives on without a name, so not even a crash leaves it behind.
    removeIfPossible(folder);
  }
}

/** Reads a game in place if SQLite can do that without making or changing files beside it, or else a temporary copy. */
export function connect(source: ByteSource): Connection {
  const Sqlite = loadSqlite(`Opening the SQLite file ${source.name}`);
  const open = (path: string, readonly: boolean): Database => new Sqlite(path, { readonly, fileMustExist: true });
  const path = pathOfSource(source);
  // better-sqlite3 trims the names it is given.
  if (path && path === path.trim() && !usesWal(source) && !existsSync(`${path}-journal`)) {
    const database = open(path, true);
    return { database, close: () => database.close() };
  }
  try {
    return connectToCopy(source, open);
  } catch (error) {
    throw fileFailure(error, `A temporary copy of ${source.name}`, 'written');
  }
}
