import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { sourceOfBytes } from '../../src/formats/bytes-source.ts';
import { openGame } from '../../src/formats/open-game.ts';
import { openFileSource } from '../../src/host/node/file-source.ts';
import { createNodeHost } from '../../src/host/node/node-host.ts';
import { fixture } from '../support/build-game.ts';

export const host = createNodeHost();
export const fixtureBytes = (name) => readFileSync(fixture(name));

const root = mkdtempSync(join(tmpdir(), 'tatters-database-'));
const games = [];
afterAll(() => {
  for (const game of games) game.source.close();
  rmSync(root, { recursive: true, force: true });
});

/** A path in a new, empty folder. */
export const scratch = (name) => join(mkdtempSync(join(root, 'case-')), name);

/** Opens a path, a `ByteSource`, or bytes under the name `game.rag`. */
export async function open(file) {
  const source =
    typeof file === 'string'
      ? openFileSource(file)
      : file instanceof Uint8Array
        ? sourceOfBytes('game.rag', file)
        : file;
  const game = await openGame(source, host);
  games.push(game);
  return game;
}

/** `Tables` from `{ Table: [{ Column: value }] }`. */
export function tablesFrom(rowsByTable) {
  return {
    table(name) {
      const rows = rowsByTable[name];
      const columns = [...new Set(rows?.flatMap(Object.keys))];
      return rows && { columns, rows: () => rows.map((row) => columns.map((column) => row[column] ?? null)) };
    },
  };
}

/** A table's rows as objects, with long values read. */
export function rowsOf(tables, name) {
  const table = tables.table(name);
  const read = (value) => (value?.kind ? (value.kind === 'text' ? value.text() : Buffer.from(value.bytes())) : value);
  return [...table.rows()].map((row) => Object.fromEntries(row.map((value, at) => [table.columns[at], read(value)])));
}
