import { describe, expect, test } from 'vitest';
import { bytesValue } from '../../src/formats/tables/bytes-value.ts';
import { gameFromTables } from '../../src/formats/tables/game-from-tables.ts';
import { SCHEMA } from '../../src/formats/tables/schema.ts';
import { tablesOf } from '../../src/formats/tables/tables-of.ts';
import { MIN_DATE } from '../../src/dotnet/date-time.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath } from '../support/cli.ts';
import { host, open, rowsOf, tablesFrom } from './helpers.ts';

const LEAST = { GameData: [{ Title: 'T' }], Player: [{ StartingRoom: 'r' }], Rooms: [{ UniqueID: 'r' }] };
const gameOf = (rows) =>
  gameFromTables(tablesFrom({ ...LEAST, ...rows }), { name: 'game.rag', container: 'sqlce', close() {} }, host.codecs);
const names = (list) => list.map(({ name }) => name);

describe('rows', () => {
  test('only the first row of GameData and Player counts, and play begins in no room', () => {
    const game = gameOf({
      GameData: [{ Title: 'One', RoomGroups: 'a,,b ,' }, { Title: 'Two' }],
      Player: [{ StartingRoom: 'missing', CurrentRoom: 'r', PlayerGender: 7 }, { StartingRoom: 'r' }],
    });
    expect(game.settings).toMatchObject({ title: 'One', roomGroups: ['a', 'b '] });
    expect(game.player).toMatchObject({ startingRoom: 'missing', room: '', gender: '7' });
  });

  test('owners are matched ignoring case and trailing spaces, in stored order, and twins share rows', () => {
    const action = (ID, Name, name) => ({ ID, Name, Data: `<Action><Name>${name}</Name></Action>` });
    const { timers } = gameOf({
      Timer: [{ Name: 'Tide' }, { Name: ' Tide' }, { Name: 'TIDE ' }],
      TimerActions: [action(9, 'tide  ', 'z'), action(2, 'nobody', 'lost'), action(1, 'Tide', 'a')],
      TimerProperties: ['1', '2'].map((Value) => ({ TimerName: 'TIDE', Name: 'p', Value })),
    });
    expect(timers.map((timer) => names(timer.actions()))).toEqual([['z', 'a'], [], ['z', 'a']]);
    expect(timers[2].properties.map(({ value }) => value)).toEqual(['1', '2']);
    expect(timers[0].actions()).toBe(timers[0].actions());
  });

  test("one damaged action leaves its owner's others alone", () => {
    const PlayerActions = ['junk', '<Action><Name>Wait</Name></Action>'].map((Data) => ({ Data }));
    const actions = gameOf({ PlayerActions }).player.actions();
    expect(names(actions)).toEqual(['(damaged action)', 'Wait']);
    expect(actions[0].body).toThrow('game.rag is damaged: an action of the player cannot be unpacked.');
  });

  test('NULL is empty, false or zero', () => {
    const { items, variables } = gameOf({
      Items: [{ Preposition: null, Visible: null, Weight: null, LocationType: null }],
      Variables: [{ dtDateTime: null, Max: null }],
    });
    expect(items[0]).toMatchObject({ preposition: '', visible: false, weight: 0, locationType: 'LT_NULL' });
    expect(variables[0]).toMatchObject({ date: MIN_DATE, max: '' });
  });

  test('a repeated media name has the first bytes, and layers are sorted stably with NULL first', () => {
    const { media } = gameOf({
      Media: ['a.png', 'A.PNG'].map((Name, byte) => ({ Name, Data: bytesValue(() => Uint8Array.of(byte)) })),
      MediaLayeredImages: [2, null, -1, 2, null].map((Order, index) => ({
        MediaName: 'a.png',
        Data: `${index}`,
        Order,
      })),
    });
    expect(media.map(({ read }) => read()[0])).toEqual([0, 0]);
    expect(media[1].layers).toEqual(['1', '4', '2', '0', '3']);
  });

  test.each([
    [{ Player: undefined }, 'it has no Player table'],
    [{ GameData: [{ Score: 1 }] }, 'its GameData table has no Title column'],
  ])('a database that is no game is refused', (rows, reason) => {
    expect(() => gameOf(rows)).toThrow(`game.rag is a database but not a RAGS game: ${reason}.`);
  });
});

describe('arrays', () => {
  const arrayOf = (VarType, texts) => {
    const VarArray = `<ArrayItems>${texts.map((text) => `<ArrayItem><![CDATA[${text}]]></ArrayItem>`).join('')}</ArrayItems>`;
    return gameOf({ Variables: [{ VarType, VarArray }] }).variables[0].array;
  };

  test.each([
    [4, ['2.5', '1E+15', '1*S*E*P*x', '1,5'], [2.5, 1e15, ['1', 'x'], 15]],
    [4, ['1', '', '3'], [1]],
    [5, ['', ' ', 'a*S*E*P**S*E*P*c'], ['', ' ', ['a', '', 'c']]],
    [6, ['1/2/2020 3:04:05 PM', 'soon', '1/3/2020'], [{ ms: Date.UTC(2020, 0, 2, 15, 4, 5) }]],
    [1, ['1', 'a*S*E*P*b'], [['a', 'b']]],
  ])('type %i reads %j', (type, texts, array) => {
    expect(arrayOf(type, texts)).toEqual(array);
  });

  test('broken XML leaves the array empty, with a warning', () => {
    const game = gameOf({ Variables: [{ VarName: 'v', VarType: 5, VarArray: '<ArrayItems><Arr' }] });
    expect(game.variables[0].array).toEqual([]);
    expect(game.source.warnings.at(-1)).toContain('the array of the variable "v" has XML that ends too soon');
  });
});

describe('tablesOf', () => {
  test('keeps the stored rows, fills in what an older file lacks, and drops the password', () => {
    const game = gameOf({
      GameData: [{ GamePassword: 'hunter2', PasswordProtected: true, Title: 'T', Unknown: 1 }],
      StatusBarItems: [{ ID: 8, Name: 's', Text: null }],
      RoomExits: [{ RoomID: 'nobody' }],
    });
    const tables = tablesOf(game);
    expect(game.statusItems[0].visible).toBe(true);
    expect(rowsOf(tables, 'statusbaritems')).toEqual([{ ID: 8, Name: 's', Text: null, Width: null, Visible: true }]);
    expect(rowsOf(tables, 'RoomExits')).toHaveLength(1);
    expect(rowsOf(tables, 'GameData')[0]).toMatchObject({
      GamePassword: null,
      PasswordProtected: true,
      RoomGroups: '',
    });
    expect(JSON.stringify([game, SCHEMA.map(({ name }) => rowsOf(tables, name))])).not.toContain('hunter2');
  });

  test("the schema is that of RAGS's own files, and built tables have it too", async () => {
    const game = await open(fixturePath('lighthouse.rag'));
    expect(game.source.warnings).toEqual([]);
    for (const { name, columns } of SCHEMA) expect(tablesOf(buildGame()).table(name).columns).toEqual(names(columns));
    expect(tablesOf(game).table('Nothing')).toBeUndefined();
  });
});
