import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sourceOfBytes } from '../../src/formats/bytes-source.ts';
import { mediaTypeOf } from '../../src/formats/media-type.ts';
import { openSqlCe } from '../../src/formats/sqlce/open-sqlce.ts';
import { bytesValue } from '../../src/formats/tables/bytes-value.ts';
import { tablesOf } from '../../src/formats/tables/tables-of.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath } from '../support/cli.ts';
import { plainGame } from '../support/plain-game.ts';
import { PAGE, sealPage, TYPES } from '../support/sqlce-pages.ts';
import { writeSqlCe } from '../support/write-sqlce.ts';
import { fixtureBytes, host, open, rowsOf, scratch } from './helpers.ts';

const database = (bytes, codecs = host.codecs) => openSqlCe(sourceOfBytes('game.rag', bytes), codecs);
const pattern = (length) => Buffer.alloc(length, Buffer.from(Array.from({ length: 251 }, (_, index) => index)));

function written(tables, options) {
  const path = scratch('game.rag');
  writeSqlCe(path, tables, options);
  return readFileSync(path);
}

function roundTrip(types, rows, options) {
  const columns = types.map((type, index) => ({ name: `c${index}`, type }));
  const tables = { table: () => ({ columns: columns.map(({ name }) => name), rows: () => rows }) };
  return database(written(tables, { schema: [{ name: 'T', columns }], ...options }));
}

describe("a file from Microsoft's engine", () => {
  const edge = database(fixtureBytes('edge.sdf'));

  test('rows that are older than a column have NULL there', () => {
    expect(rowsOf(edge, 'grown').map(Object.values)).toEqual([
      ['Café', 7, 'Hi', true, null, null, null, null, null],
      ['oar', 2, null, false, null, null, null, null, null],
      ['Маяк', -1, '', false, 2.5, true, 'x', null, 3],
    ]);
  });

  test('text is true Latin-1 or UTF-16, and keeps a byte-order mark', () => {
    const texts = [null, '', 'abc', 'éÿ', '\x80\x93', '€“”', 'Маяк', '灯台', '🏮', '\ufeffx'];
    expect(rowsOf(edge, 'Texts').map((row) => [row.Short, row.Long])).toEqual(texts.map((text) => [text, text]));
  });

  test('every type of column is read', () => {
    expect(rowsOf(edge, 'Types')[0]).toMatchObject({
      Tiny: 255,
      Small: -2,
      Big: '-9007199254740993',
      Single: 1.5,
      Cash: '-12.3456',
      Exact: '-1234.567',
      Id: '00112233-4455-6677-8899-aabbccddeeff',
      Moment: { ms: Date.parse('1753-01-02T03:04:05.007Z') },
    });
  });

  test('rows come in stored order, with their chains joined', () => {
    const rows = rowsOf(edge, 'Moved').map(({ ID, Body }) => `${ID}:${Body.length}`);
    expect(rows).toEqual(['7:6', '2:3900', '3:600', '5:600', '6:600']);
  });

  test('long values have their length on both sides of each threshold', () => {
    expect(rowsOf(edge, 'Longs').map(({ Data }) => Data.length)).toEqual([0, 248, 249, 4080, 4081, 12241]);
  });

  test('a worn file with the old password holds the same game', async () => {
    const [fresh, worn] = await Promise.all(['lighthouse.rag', 'lighthouse-worn.rag'].map(fixturePath).map(open));
    expect(plainGame(worn)).toEqual(plainGame(fresh));
    expect(fresh.settings.title).toBe('The Dark Lighthouse');
    for (const media of fresh.media) expect(fixtureBytes(`media/${media.name}`).equals(media.read())).toBe(true);
  });
});

describe('round trips', () => {
  const text = (maxLength) =>
    fc.string({ unit: fc.constantFrom('a', ' ', '\0', '\x93', 'ÿ', 'я', '\ud83c', '\udfee'), maxLength, size: 'max' });
  const values = {
    int: fc.integer(),
    float: fc.double(),
    bit: fc.boolean(),
    datetime: fc.integer({ min: -2e9, max: 2e9 }).map((seconds) => ({ ms: seconds * 1000 })),
    nvarchar: text(200),
    ntext: text(2500),
    image: fc.nat(9000).map(pattern),
  };
  const table = fc.array(fc.constantFrom(...Object.keys(values)), { minLength: 1, maxLength: 20 }).chain((types) => {
    const row = fc.tuple(...types.map((type) => fc.option(values[type])));
    const shortened = fc.tuple(row, fc.nat(30)).map(([cells, length]) => cells.slice(0, length + 1));
    return fc.tuple(fc.constant(types), fc.array(shortened, { maxLength: 8 }));
  });

  test('any rows come back, however their records are cut', () => {
    const property = fc.property(table, fc.integer({ min: 7, max: 4000 }), ([types, rows], pieceLength) => {
      const stored = rows.map((row) => row.map((cell) => (Buffer.isBuffer(cell) ? bytesValue(() => cell) : cell)));
      const comparable = (cell) => (Buffer.isBuffer(cell) ? cell.toString('hex') : (cell ?? null));
      const read = rowsOf(roundTrip(types, stored, { pieceLength }), 'T');
      expect(read.map((row) => Object.values(row).map(comparable))).toEqual(
        rows.map((row) => types.map((_, index) => comparable(row[index]))),
      );
    });
    fc.assert(property, { numRuns: 60 });
  });

  test.each([379_440, 379_441, 1527 * 4080 + 1])(
    'a value of %i bytes comes back whole, or just its start',
    (length) => {
      const bytes = pattern(length);
      const [[value]] = roundTrip(['image'], [[bytesValue(() => bytes)]])
        .table('T')
        .rows();
      expect(bytes.equals(value.bytes())).toBe(true);
      for (const limit of [0, 10, 4081]) expect(bytes.subarray(0, limit).equals(value.bytes(limit))).toBe(true);
    },
  );

  test('a table in bitmap form keeps its order from one range of ids to the next', () => {
    const rows = Array.from({ length: 200 }, (_, index) => [index, 'x'.repeat(1000)]);
    const read = rowsOf(roundTrip(['int', 'nvarchar'], rows, { firstId: 2 * 32512 - 20 }), 'T');
    expect(read.map(Object.values)).toEqual(rows);
  });

  test.each([{ cipher: 'none' }, { cipher: 'tripleDes' }, { password: 'DBPassword' }])('%o opens', (options) => {
    expect(rowsOf(roundTrip(['int'], [[5]], options), 'T')).toEqual([{ c0: 5 }]);
  });

  // Windows would fill the hole in the file with real zeros.
  test.skipIf(process.platform === 'win32')('a game at the far end of a 4 GB file opens', async () => {
    const game = buildGame({ media: { 'a.png': {} }, do: ['Hello'] });
    const path = scratch('huge.rag');
    writeSqlCe(path, tablesOf(game), { firstId: 2 ** 20 - 100, firstPosition: 2 ** 20 - 100 });
    expect(plainGame(await open(path))).toEqual(plainGame(game));
  });
});

describe('laziness', () => {
  const spec = { media: { 'big.png': { bytes: pattern(3e6) } }, do: ['x'.repeat(200_000)] };

  test('opening reads neither media nor actions, and media comes in few reads', async () => {
    const source = sourceOfBytes('game.rag', written(tablesOf(buildGame(spec))));
    const lengths = [];
    const game = await open({
      ...source,
      read: (offset, length) => (lengths.push(length), source.read(offset, length)),
    });
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(350_000);
    lengths.length = 0;
    expect(game.media[0].read()).toHaveLength(3e6);
    expect(lengths.length).toBeLessThan(12);
  });

  test('a damaged picture or action fails only when it is read', async () => {
    const bytes = written(tablesOf(buildGame(spec)));
    for (let at = 0; at < bytes.length; at += PAGE) if (bytes[at + 6] >> 4 === TYPES.long) bytes[at + 100] ^= 1;
    const { media, player } = await open(bytes);
    expect(media[0].read).toThrow(
      /^game.rag is damaged: the media file "big.png" cannot be read, because page \d+ fails/,
    );
    expect(mediaTypeOf(media[0]).kind).toBe('picture');
    expect(player.actions()[0].body).toThrow('game.rag is damaged: an action of the player cannot be read');
  });
});

describe('refusals', () => {
  function withMagic(magic) {
    const bytes = fixtureBytes('lighthouse.rag');
    bytes.writeUInt32LE(magic, 0x10);
    sealPage(bytes.subarray(0, PAGE));
    return bytes;
  }

  test.each([
    [0x002dd714, 'an SQL Server Compact 3.0 or 3.1 database'],
    [0x73616261, 'an SQL Server Compact 2.0 database'],
    [0x003d0900, 'an encrypted SQL Server Compact 4.0 database'],
  ])('version %i is named', async (magic, words) => {
    await expect(open(withMagic(magic))).rejects.toThrow(`game.rag is ${words}`);
  });

  test.each([20, 4095, 4096, 100_000, 200_000])('a file cut to %i bytes is cut short', async (length) => {
    await expect(open(fixtureBytes('lighthouse.rag').subarray(0, length))).rejects.toThrow('game.rag is cut short');
  });

  test('another database is no game', async () => {
    await expect(open(fixtureBytes('edge.sdf'))).rejects.toThrow('game.rag is a database but not a RAGS game');
    expect(() => roundTrip(['int'], [], { password: 'secret' })).toThrow('not a RAGS game: it has another password');
  });

  test('Triple DES is explained where the host lacks it', () => {
    const bytes = written(tablesOf(buildGame()), { cipher: 'tripleDes' });
    expect(() => database(bytes, { ...host.codecs, decryptTripleDes: undefined })).toThrow('tatters convert');
  });

  test('a chain that goes round in a circle ends', () => {
    const tables = { table: () => ({ columns: ['a'], rows: () => [['x'.repeat(30)]] }) };
    const schema = [{ name: 'T', columns: [{ name: 'a', type: 'nvarchar' }] }];
    const bytes = written(tables, { schema, cipher: 'none', pieceLength: 20 });
    const page = bytes.subarray(PAGE, 2 * PAGE);
    page.writeUInt32LE((page.readUInt32LE(4) & 0xfffff) << 12, 24);
    sealPage(page, { cipher: 'none' });
    expect(() => rowsOf(database(bytes), 'T')).toThrow('game.rag is damaged: a row never ends.');
  });
});
