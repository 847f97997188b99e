import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MIN_DATE } from '../../src/dotnet/date-time.ts';
import { readRagsSave } from '../../src/formats/serialized/rags-save.ts';
import { readVariableFile, writeVariableFile } from '../../src/formats/serialized/variable-file.ts';
import { VARIABLE_TYPES } from '../../src/model/enums.ts';
import { codecs, encrypted, fixture, open, streamOf } from './streams.ts';

const named = (list, name) => list.find((entry) => entry.name === name);

describe('a save of RAGS 2', () => {
  const { cast, gameFile } = readRagsSave('a.rsv', fixture('lighthouse.rsv'), codecs);

  it('names its game without the folders', () => {
    expect(gameFile).toBe('lighthouse.rag');
  });

  it('holds the progress', () => {
    const matches = named(cast.items, 'Matches');
    expect(cast.player.room).toBe(named(cast.rooms, 'Kitchen').id);
    expect(matches).toMatchObject({ locationType: 'LT_PLAYER', location: named(cast.items, 'Cupboard').id });
    expect(named(matches.actions(), 'Take').active).toBe(false);
    expect(named(cast.items, 'Door')).toMatchObject({ locked: false, open: true });
    expect(named(cast.rooms, 'Kitchen')).toMatchObject({ enterFirstTime: true, leaveFirstTime: false });
    expect(['score', 'miles'].map((name) => named(cast.variables, name).number)).toEqual([5, 15]);
  });

  it('has the ids and status bar of its game', () => {
    const game = open(fixture('lighthouse-legacy.rag'));
    expect(cast.rooms.map((room) => room.id)).toEqual(game.rooms.map((room) => room.id));
    expect(cast.statusItems.map((item) => item.text)).toEqual(game.statusItems.map((item) => item.text));
  });

  it('finds the room of a player whom a merge left in a copy of it', () => {
    const room = () => ({ UniqueID: { _a: 7 } });
    const save = { $: 'Rags.SaveData', ThePlayer: { CurrentRoom: room() }, RoomList: [room()] };
    const merged = readRagsSave('a.rsv', encrypted(streamOf(save)), codecs).cast;
    expect(merged.player.room).toBe(merged.rooms[0].id);
  });
});

describe('an exported variable', () => {
  const TIDES = {
    name: 'tides',
    type: 'VT_STRINGARRAY',
    number: 0,
    string: '',
    date: { ms: Date.UTC(2001, 1, 3, 4, 5, 6) },
    array: [
      ['high', 'eight'],
      ['low', 'two'],
    ],
    enforceLimits: false,
    min: '0',
    max: '100',
    comment: '',
    group: '',
    properties: [{ name: 'port', value: 'Penmorva' }],
  };

  it('is read', () => {
    expect(readVariableFile('a.rxp', fixture('lighthouse.rxp'))).toEqual(TIDES);
  });

  it('is written byte for byte as .NET writes it', () => {
    expect(Buffer.from(writeVariableFile(TIDES))).toEqual(fixture('lighthouse.rxp'));
  });

  it('still opens as our first release wrote it', () => {
    expect(readVariableFile('a.rxp', fixture('frozen/variable-1.rxp'))).toEqual({
      ...TIDES,
      name: 'Café log',
      type: 'VT_NUMBERARRAY',
      number: -2.5,
      string: 'one\r\ntwo',
      array: [1.5, 'stray', TIDES.date, ['a', 'b'], []],
      enforceLimits: true,
      max: '[v:most]',
      comment: 'A note.',
    });
  });

  it.each([3, 4, 5, 257, 769, 5000])('keeps an array of %i elements', (length) => {
    const array = Array.from({ length }, (_, index) => index);
    expect(readVariableFile('a.rxp', writeVariableFile({ ...TIDES, array })).array).toEqual(array);
  });

  it('comes back as it was written', () => {
    const text = fc.oneof(fc.constantFrom('', 'same'), fc.string({ unit: 'binary', maxLength: 200, size: 'max' }));
    const date = fc.record({ ms: fc.integer({ min: MIN_DATE.ms, max: Date.UTC(9999, 11, 31, 23, 59, 59, 999) }) });
    const variables = fc.record({
      name: text,
      type: fc.constantFrom(...VARIABLE_TYPES, '9'),
      number: fc.double(),
      string: text,
      date,
      array: fc.array(fc.oneof(fc.double(), text, date, fc.array(text, { maxLength: 5 }))),
      enforceLimits: fc.boolean(),
      min: text,
      max: text,
      comment: text,
      group: fc.constant(''),
      properties: fc.array(fc.record({ name: text, value: text }), { maxLength: 5 }),
    });
    fc.assert(
      fc.property(variables, (variable) => {
        expect(readVariableFile('a.rxp', writeVariableFile(variable))).toEqual(variable);
      }),
    );
  });
});
