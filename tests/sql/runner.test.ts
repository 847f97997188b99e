import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createNodeHost } from '../../src/host/node/node-host.ts';
import { packagePath } from '../../src/host/node/package-path.ts';
import { STOPPED } from '../../src/sql/limits.ts';
import { show, statement, TABLES } from './support.ts';

const ENDLESS = `SELECT COUNT(*) FROM ${Array.from({ length: 30 }, (_, index) => `Items i${index}`)}`;
const add = (name) => statement(`INSERT INTO Rooms (Name, UniqueID) VALUES ('${name}', NEWID())`);

let runner;
let table;
const ask = async (text, writes = []) => show(await runner.run(statement(text), writes));

beforeEach(async () => {
  table = vi.fn(TABLES.table);
  runner = await createNodeHost().openSql({ table });
});
afterEach(() => runner.close());

test('only the tables that are named get copied, once, and a missing one is empty', async () => {
  expect(await ask(`SELECT TOP 1 Name, 'Rooms' FROM items`)).toBe('lens,Rooms');
  expect(await ask('SELECT COUNT(*) FROM Items, StatusBarItems')).toBe('0');
  expect(table.mock.calls).toEqual([['Items'], ['StatusBarItems']]);
});

test('a statement wrote only if it changed something', async () => {
  expect((await runner.run(statement('SELECT 1'), [])).wrote).toBe(false);
  expect((await runner.run(statement('DELETE FROM Rooms WHERE 1 = 0'), [])).wrote).toBe(false);
  expect(await runner.run(add('Shed'), [])).toEqual({ outcome: 'rows', rows: [], wrote: true });
});

test('the database follows the list of writes forwards, back and sideways', async () => {
  const rooms = (...names) => ask('SELECT Name FROM Rooms', names.map(add));
  await runner.run(add('Shed'), []);
  const ids = await ask('SELECT UniqueID FROM Rooms', [add('Shed')]);
  expect(await rooms('Shed', 'Loft')).toBe('Dome|Garden|Shed|Loft');
  expect(table).toHaveBeenCalledOnce();
  expect(await rooms()).toBe('Dome|Garden');
  expect(await rooms('Pond')).toBe('Dome|Garden|Pond');
  expect(await ask('SELECT UniqueID FROM Rooms', [add('Shed')])).toBe(ids);
});

test('an endless statement is stopped, and earlier writes survive it', async () => {
  await runner.run(add('Shed'), []);
  expect(await ask(ENDLESS, [add('Shed')])).toBe(`stopped: ${STOPPED.time}`);
  expect(await ask('SELECT COUNT(*) FROM Rooms', [add('Shed')])).toBe('3');
});

test('an enormous statement is refused unread', async () => {
  expect(await ask(' '.repeat(1_000_001))).toBe(`stopped: ${STOPPED.statement}`);
});

test('the process ends in mid-statement when its parent is killed', async () => {
  const columns = [{ name: 'n', type: { kind: 'int' } }];
  const requests = [
    { open: true },
    { load: { name: 'Items', columns, rows: [[1], [2], [3]] } },
    { run: statement(ENDLESS) },
  ];
  // The child shares its parent's output, which therefore closes only once both have gone.
  const script = `
    const requests = ${JSON.stringify(requests)};
    const child = require('node:child_process').fork(process.argv[1], [process.pid], { execArgv: [] });
    const next = () => child.send(requests.shift(), () => requests.length || process.kill(process.pid, 'SIGKILL'));
    child.on('message', next);
    next();`;
  const parent = spawn(process.execPath, ['-e', script, packagePath('dist', 'node', 'sql.worker.js')]);
  parent.stdout.resume();
  parent.stderr.resume();
  expect(await once(parent, 'close')).toEqual([null, 'SIGKILL']);
});
