import { beforeEach, describe, expect, test } from 'vitest';
import { STOPPED } from '../../src/sql/limits.ts';
import { DRIVERS, openDatabase } from './support.ts';

describe.each(DRIVERS)('on %s', (_, openDriver) => {
  let sql;
  beforeEach(async () => {
    sql = await openDatabase(openDriver);
  });

  test('UPDATE and DELETE convert values and ignore case', () => {
    expect(sql(`UPDATE Items SET Name = Name + '!', Carryable = 'False', Weight = '2' WHERE Name = 'MAP'`)).toBe('');
    expect(sql(`DELETE Items WHERE Items.LocationName <> ''`)).toBe('');
    expect(sql('SELECT Name, Carryable, Weight FROM Items')).toBe('Map!,False,2');
  });

  test('INSERT numbers its rows and fills in defaults', () => {
    sql(`INSERT INTO PlayerProperties (Name, Value) VALUES ('a', 1), ('b', 2.50)`);
    sql('INSERT PlayerProperties SELECT Name, NULL FROM Rooms');
    expect(sql('SELECT * FROM PlayerProperties')).toBe('7,age,12|8,a,1|9,b,2.50|10,Dome,|11,Garden,');
    sql(`INSERT INTO Items (Name) VALUES ('Star')`);
    expect(sql(`SELECT Important, Worn FROM Items WHERE Name = 'star'`)).toBe('False,');
    expect(sql('UPDATE PlayerProperties SET ID = 1')).toContain('cannot be modified');
  });

  test('a game can make, alter and drop tables of its own', () => {
    const columns = 'No int IDENTITY(10, 5) PRIMARY KEY, Star nvarchar(5) NOT NULL, Seen datetime DEFAULT GETDATE()';
    expect(sql(`CREATE TABLE [Night "Log"] (${columns}, CONSTRAINT one UNIQUE (Star))`)).toBe('');
    sql(`INSERT INTO [Night "Log"] (Star) VALUES ('Vega')`);
    sql(`ALTER TABLE [Night "Log"] ADD Bright bit DEFAULT 'True'`);
    expect(sql('SELECT * FROM [night "log"]')).toBe('10,Vega,3/7/2021 2:05:09 PM,True');
    for (const star of [`'VEGA'`, 'NULL', `'Betelgeuse'`]) {
      expect(sql(`INSERT INTO [Night "Log"] (Star) VALUES (${star})`)).toMatch(/^failed/);
    }
    sql('ALTER TABLE [Night "Log"] DROP COLUMN Seen');
    expect(sql('SELECT * FROM [Night "Log"]')).toBe('10,Vega,True');
    sql('DROP TABLE [Night "Log"]');
    expect(sql('SELECT * FROM [Night "Log"]')).toContain('does not exist');
  });

  test('only a unique index has an effect', () => {
    expect(sql('CREATE INDEX byName ON Items (Name DESC)')).toBe('');
    expect(sql('CREATE UNIQUE INDEX byName ON Rooms (Name)')).toBe('');
    expect(sql(`INSERT INTO Rooms (Name) VALUES ('dome')`)).toMatch(/^failed/);
  });

  test('a statement that fails half way changes nothing', () => {
    const before = sql('SELECT * FROM Items');
    expect(sql('UPDATE Items SET Weight = 1 / (Weight - 40)')).toMatch(/^failed/);
    expect(sql(`ALTER TABLE Items ADD Size int DEFAULT 'large'`)).toMatch(/^failed/);
    expect(sql('SELECT * FROM Items')).toBe(before);
    expect(sql('ALTER TABLE Items ADD Size int')).toBe('');
  });

  test.each([
    `ATTACH ':memory:' AS other`,
    'PRAGMA table_info(Items)',
    `VACUUM INTO ':memory:'`,
    'BEGIN TRANSACTION',
    'DELETE FROM Items; SELECT 1',
    'DELETE FROM Items SELECT 1',
    `SELECT load_extension('none')`,
    `SELECT [sqlite_version]()`,
    `SELECT concat('a', 'b')`,
    'SELECT random()',
    'SELECT * FROM sqlite_master',
    'SELECT * FROM pragma_database_list',
    'CREATE VIRTUAL TABLE words USING fts3()',
    'WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT * FROM r',
  ])('%s is refused', (text) => {
    expect(sql(text)).toMatch(/^failed/);
    expect(sql('SELECT COUNT(*) FROM Items')).toBe('4');
  });

  test.each([
    [`SELECT REPLICATE('ab', 2000000000)`, STOPPED.text],
    [`UPDATE Items SET Description = SPACE(600000) + SPACE(600000)`, STOPPED.text],
    ['SELECT SPACE(900000) FROM Items a, Items b, Items c', STOPPED.result],
    ['SELECT * FROM Items a, Items b, Items c, Items d, Items e, Items f, Items g', STOPPED.result],
    [`SELECT ${'('.repeat(50_000)}1${')'.repeat(50_000)}`, STOPPED.statement],
  ])('a statement past a limit is stopped (%#)', (text, reason) => {
    expect(sql(text)).toBe(`stopped: ${reason}`);
    expect(sql(`DELETE FROM Items WHERE Name = 'map'`)).toBe('');
  });
});
