import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bytesValue, textValue } from '../../src/formats/tables/bytes-value.ts';
import { openWasmDriver } from '../../src/host/browser/sql-driver.ts';
import { openNativeDriver } from '../../src/host/node/sql-driver.ts';
import { Database } from '../../src/sql/database.ts';
import { copyTable } from '../../src/sql/table-copy.ts';

const NOW = { ms: Date.UTC(2021, 2, 7, 14, 5, 9, 250) };
export const statement = (text, seed = 1) => ({ text, seed, now: NOW });

const unreadable = bytesValue(() => {
  throw new Error('The media was read.');
});
const ROWS = {
  GameData: [{ Title: 'Stars', GamePassword: 'secret' }],
  Rooms: [
    { UniqueID: 'A1', Name: 'Dome' },
    { UniqueID: 'B2', Name: 'Garden' },
  ],
  Items: [
    { Name: 'lens', Weight: 0.5, Carryable: true, LocationName: 'a1', Description: textValue(() => 'Clear glass.') },
    { Name: 'Telescope', Weight: 40, Carryable: false, LocationName: 'A1', Description: null },
    { Name: 'Éclair', Weight: 0.1, Carryable: true, LocationName: 'B2', Description: '100% sweet' },
    { Name: 'Map', Weight: 0.2, Carryable: true, LocationName: '', Description: "It's old." },
  ],
  PlayerProperties: [{ ID: 7, Name: 'age', Value: '12' }],
  Variables: [{ VarName: 'when', dtDateTime: { ms: Date.UTC(2020, 0, 31, 15, 4, 5) } }],
  Media: [{ Name: 'moon.png', Data: unreadable }],
};

export const TABLES = {
  table(name) {
    const rows = ROWS[name];
    return rows && { columns: Object.keys(rows[0]), rows: () => rows.map(Object.values) };
  },
};

const wasm = () => readFileSync(createRequire(import.meta.url).resolve('sql.js/dist/sql-wasm.wasm'));
export const DRIVERS = [
  ['better-sqlite3', openNativeDriver],
  ['sql.js', () => openWasmDriver(wasm())],
];

/** A result in one line: cells between commas and rows between bars, or the outcome and its reason. */
export function show(result) {
  return result.outcome === 'rows' ? result.rows.join('|') : `${result.outcome}: ${result.reason}`;
}

/** A function that runs statements on `TABLES`, in this thread. */
export async function openDatabase(openDriver) {
  const database = new Database(await openDriver());
  for (const name of Object.keys(ROWS)) for (const part of copyTable(TABLES, name)) database.load(part);
  return (text, seed = 1) => show(database.run(statement(text, seed)));
}
