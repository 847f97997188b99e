import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeSqlite } from '../../src/host/node/sqlite-writer.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath } from '../support/cli.ts';
import { plainGame } from '../support/plain-game.ts';
import { fixtureBytes, open, scratch } from './helpers.ts';

const converted = scratch('lighthouse.sqlite');
let lighthouse;
beforeAll(async () => {
  lighthouse = await open(fixturePath('lighthouse.rag'));
  await writeSqlite(lighthouse, converted);
});

function edited(sql) {
  const path = scratch('game.sqlite');
  copyFileSync(converted, path);
  new Database(path).exec(sql).close();
  return path;
}

describe('writing', () => {
  test('gives an equal game, and the same bytes each time, also from its own output', async () => {
    const [again, third] = [scratch('again.sqlite'), scratch('third.sqlite')];
    const game = await open(converted);
    await writeSqlite(lighthouse, again);
    await writeSqlite(game, third);
    expect(plainGame(game)).toEqual(plainGame(lighthouse));
    for (const path of [again, third]) expect(readFileSync(path).equals(readFileSync(converted))).toBe(true);
  });

  test('leaves no trace of the editor password, and reports progress to the end', async () => {
    const path = scratch('out.sqlite');
    const steps = [];
    const game = await open(edited("UPDATE GameData SET GamePassword = 'hunter2'"));
    await writeSqlite(game, path, (done, total) => steps.push(done / total));
    expect(readFileSync(path).includes('hunter2')).toBe(false);
    expect([steps[0] < 0.1, steps.at(-1)]).toEqual([true, 1]);
  });

  test('leaves nothing behind when it fails', async () => {
    const path = scratch('out.sqlite');
    const read = () => {
      throw new Error('unreadable');
    };
    await expect(writeSqlite(buildGame({ media: { 'a.png': { read } } }), path)).rejects.toThrow('unreadable');
    expect(readdirSync(dirname(path))).toEqual([]);
  });

  test('the first version of the format still opens, and a newer one is refused', async () => {
    expect(plainGame(await open(fixtureBytes('frozen/game-1.sqlite')))).toEqual(plainGame(lighthouse));
    await expect(open(edited('PRAGMA user_version = 2'))).rejects.toThrow('was written by a newer Tatters');
    expect((await open(edited('PRAGMA user_version = 2; PRAGMA application_id = 0'))).rooms).toHaveLength(3);
  });
});

describe("other converters' files", () => {
  const bits = (yes, no) => `UPDATE Items SET Visible = iif(Visible, ${yes}, ${no}), Open = iif(Open, ${yes}, ${no})`;
  const remade = (table, columns, suffix = '') =>
    `ALTER TABLE ${table} RENAME TO old; CREATE TABLE ${table.toUpperCase()} (${columns}) ${suffix};
     INSERT INTO ${table} SELECT * FROM old; DROP TABLE old`;

  test.each([
    bits("'True'", "'False'"),
    bits("' true'", 'NULL'),
    bits(-1, "''"),
    bits("x'01'", "x'00'"),
    remade(
      'Timer',
      'name, ttype TEXT, ACTIVE TEXT, restart, turnnumber TEXT, length REAL, livetimer, timerseconds TEXT',
    ),
    remade('RoomActions', 'id PRIMARY KEY, roomid, data', 'WITHOUT ROWID'),
    'CREATE INDEX sorted ON RoomExits (Direction, ID, RoomID, Active, DestinationRoom, PortalObjectName)',
    'UPDATE ItemActions SET Data = CAST(Data AS BLOB); UPDATE Rooms SET Description = CAST(Description AS BLOB)',
    "UPDATE Items SET SDesc = nullif(SDesc, ''); ALTER TABLE Items ADD COLUMN Extra; CREATE TABLE Notes (a)",
    'DROP TABLE VariableGroups; ALTER TABLE Items DROP COLUMN Important; ALTER TABLE StatusBarItems DROP COLUMN Visible',
  ])('%s', async (sql) => {
    const game = await open(edited(sql));
    expect(plainGame(game)).toEqual(plainGame(lighthouse));
    expect(game.source.warnings).toEqual([]);
  });

  test.each([
    "'2020-01-02 15:04:05'",
    "'2020-01-02T15:04:05.0000000Z'",
    "'2020-01-02T15:04:05+02:00'",
    "'1/2/2020 3:04:05 PM'",
    "julianday('2020-01-02 15:04:05')",
    '1577977445',
    '1577977445000',
    '637135742450000000',
  ])('the date %s', async (date) => {
    const game = await open(edited(`UPDATE Variables SET dtDateTime = ${date}`));
    expect(game.variables[0].date.ms).toBe(Date.UTC(2020, 0, 2, 15, 4, 5));
  });

  test.each([
    ["UPDATE Items SET Weight = '1,5'", 'the column Weight of the table Items holds "1,5", which is not a number.'],
    ["UPDATE Items SET Worn = 'maybe'", 'holds "maybe", which is not true or false.'],
    ["UPDATE Variables SET dtDateTime = '2021-02-30'", 'holds "2021-02-30", which is not a date.'],
    ['DELETE FROM Player', 'is a database but not a RAGS game: its Player table is empty.'],
    ['DROP TABLE Rooms; CREATE VIEW Rooms AS SELECT 1 AS UniqueID', 'not a RAGS game: it has no Rooms table.'],
  ])('%s is refused', async (sql, words) => {
    await expect(open(edited(sql))).rejects.toThrow(words);
  });

  test('a table or a column that RAGS always had is missed aloud', async () => {
    const game = await open(edited('DROP TABLE TimerActions; ALTER TABLE Items DROP COLUMN Weight'));
    expect(game.source.warnings).toEqual([expect.stringContaining('read as empty: Items.Weight, TimerActions.')]);
  });
});

describe('reading', () => {
  test('a file in write-ahead mode is left as it is, with nothing beside it', async () => {
    const path = edited('PRAGMA journal_mode = WAL');
    const before = readFileSync(path);
    for (const file of [path, before]) expect(plainGame(await open(file))).toEqual(plainGame(lighthouse));
    expect(readdirSync(dirname(path))).toEqual(['game.sqlite']);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  test('changes that are still in the write-ahead log are seen', async () => {
    const path = edited('PRAGMA journal_mode = WAL');
    const editor = new Database(path).exec("UPDATE GameData SET Title = 'Edited'");
    expect((await open(path)).settings.title).toBe('Edited');
    editor.close();
  });

  test('a damaged picture fails only when it is read', async () => {
    const path = edited("UPDATE Media SET Data = zeroblob(50000), GroupName = 'g' WHERE Name = 'lamp.png'");
    const database = new Database(path);
    const overflow = "SELECT (pageno - 1) * pgsize FROM dbstat WHERE name = 'Media' AND pagetype = 'overflow'";
    const offsets = database.prepare(overflow).pluck().all();
    database.close();
    const bytes = readFileSync(path);
    for (const offset of offsets) bytes.writeUInt32BE(0xffffff, offset);
    writeFileSync(path, bytes);
    const lamp = (await open(path)).media.find(({ name }) => name === 'lamp.png');
    expect(lamp.read).toThrow('is damaged: the media file "lamp.png" cannot be read');
    expect(lamp.group).toBe('');
  });

  test.each([16, 5000, 40_960])('a file cut to %i bytes is cut short', async (length) => {
    await expect(open(readFileSync(converted).subarray(0, length))).rejects.toThrow('game.rag is cut short');
  });

  test('nothing lazy can be read after closing', async () => {
    const game = await open(converted);
    game.source.close();
    expect(game.media[0].read).toThrow('has been closed');
    expect(game.player.actions).toThrow('has been closed');
  });
});
