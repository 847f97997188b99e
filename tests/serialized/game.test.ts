import { describe, expect, it } from 'vitest';
import { sourceOfBytes } from '../../src/formats/bytes-source.ts';
import { derivedId } from '../../src/formats/derived-id.ts';
import { openGame } from '../../src/formats/open-game.ts';
import { DEFAULT_INPUT_STYLE } from '../../src/model/defaults.ts';
import { plainGame } from '../support/plain-game.ts';
import { actionOf, codecs, command, condition, decrypted, encrypted, fixture, gameOf, open } from './streams.ts';

const named = (list, name) => list.find((entry) => entry.name === name);

describe('a game without UUIDs', () => {
  const game = open(fixture('ancient.rag'));
  const [yard, garden] = game.rooms;

  it('gives rooms ids, and exits the id of the room they point at', () => {
    expect(yard.id).toBe(derivedId('room', 'Yard', 0));
    expect(game.player.startingRoom).toBe(yard.id);
    expect(yard.exits).toHaveLength(10);
    expect(yard.exits[0]).toEqual({ direction: 'North', active: true, destination: garden.id, portal: 'Gate' });
    expect(garden.exits[1].destination).toBe(yard.id);
  });

  it('leaves names for the engine to repair', () => {
    expect(named(game.items, 'Coin')).toMatchObject({ locationType: 'LT_IN_OBJECT', location: 'Bucket' });
    expect(game.characters[0].room).toBe('Garden');
  });

  it('supplies what later versions added', () => {
    expect(game.settings).toMatchObject({ title: 'The Old Well', font: 'Microsoft Sans Serif, 8.25pt' });
    expect(named(game.items, 'Coin')).toMatchObject({ preposition: 'a', visible: true });
    expect(named(game.variables, 'wishes')).toMatchObject({ type: 'VT_NUMBER', min: '0.0', max: '0.0', array: [] });
    expect(game.statusItems[0]).toMatchObject({ text: 'Wishes: [v:wishes]', visible: true });
    expect(game.player.actions()[0]).toMatchObject({ parent: 'None', style: DEFAULT_INPUT_STYLE });
  });

  it('corrects "Less Then"', () => {
    const [wish] = named(named(game.items, 'Well').actions(), 'Wish').body().conditions;
    expect(wish.checks[1]).toMatchObject({ type: 'CT_Variable_Comparison', joiner: 'And', step3: 'Less Than' });
  });

  it('reads a picture out of a bitmap, as a copy', () => {
    const [picture] = game.media;
    picture.read().fill(0);
    expect(picture.name).toBe('yard.png');
    expect([...picture.read(4)]).toEqual([0x89, 0x50, 0x4e, 0x47]);
  });

  it('tells rooms of one name apart, and keeps their ids when an edition adds another', () => {
    const [first, second] = [{ Name: 'Maze' }, { Name: 'Maze' }];
    first.Exits = [{ DestinationRoom: second }, { DestinationRoom: { Name: 'Maze' } }];
    const { rooms } = gameOf({ RoomList: [first, second] });
    const [toSecond, toDeleted] = rooms[0].exits.map((exit) => exit.destination);
    expect(toSecond).toBe(rooms[1].id);
    expect(new Set([rooms[0].id, rooms[1].id, toDeleted]).size).toBe(3);
    const later = gameOf({ RoomList: [{ Name: 'Porch' }, first, second] });
    expect(later.rooms.slice(1).map((room) => room.id)).toEqual(rooms.map((room) => room.id));
  });

  it('derives the ids that saves already hold', () => {
    expect(derivedId('room', 'Yard', 0)).toBe('e1141aef-6454-83d7-81d9-4ad57e496529');
    expect(derivedId('room', 'Yard', 1)).toBe('4f645dec-0bfc-8c5c-8f17-6e9d60cdf27e');
    expect(derivedId('item', 'Café', 0)).toBe('3367c432-fdb9-88c1-82a6-6afed35b2477');
  });
});

describe('the container', () => {
  const bytes = fixture('lighthouse-legacy.rag');
  const expected = plainGame(open(bytes));

  it('gives the same game as the database, but for the version of RAGS', async () => {
    const database = plainGame(await openGame(sourceOfBytes('new.rag', fixture('lighthouse.rag')), { codecs }));
    expect(expected).toEqual({ ...database, settings: { ...database.settings, ragsVersion: '1.5.0.0' } });
  });

  it('holds the media unchanged', () => {
    const { media } = open(bytes);
    expect(media).toHaveLength(6);
    for (const { name, read } of media) expect(fixture(`media/${name}`).equals(read())).toBe(true);
  });

  it.each([5, 16, 1000])('ignores %i bytes left over from a longer file', (length) => {
    expect(plainGame(open(Buffer.concat([bytes, Buffer.alloc(length, 0xa5)])))).toEqual(expected);
  });

  it('ignores bad padding', () => {
    const stream = decrypted(bytes);
    stream.fill(0xee, stream.length - stream.at(-1));
    expect(plainGame(open(encrypted(stream).subarray(0, stream.length)))).toEqual(expected);
  });

  it('opens a game that somebody has decrypted', () => {
    expect(plainGame(open(decrypted(bytes)))).toEqual(expected);
  });

  it('decrypts a file of several chunks', () => {
    const data = Buffer.alloc(9_000_000, 'seven b');
    expect(data.equals(gameOf({ PictureList: [{ ImageData: data }] }).media[0].read())).toBe(true);
  });

  it('drops the editor password', () => {
    expect(JSON.stringify(gameOf({ bPasswordProtected: true, GamePassword: 'sesame' }))).not.toContain('sesame');
  });
});

describe('members', () => {
  it('takes null as empty, and numbers where texts now are', () => {
    const game = gameOf({ ObjectVersionNumber: 0.8, GameVersion: null, VariableList: [{ dMin: -1.5, dMax: 1e15 }] });
    expect(game.settings).toMatchObject({ ragsVersion: '0.8', gameVersion: '' });
    expect(game.variables[0]).toMatchObject({ min: '-1.5', max: '1E+15' });
  });

  it('reads only the used part of a list', () => {
    const RoomGroups = { _items: ['Caves', 'Stale'], _size: 1 };
    expect(gameOf({ RoomGroups }).settings.roomGroups).toEqual(['Caves']);
  });

  it('keeps each array element in its own type, and the cells of a row as text', () => {
    const VarArray = [1, 'two', { ms: 0 }, null, { _items: ['a', 2.5, null], _size: 3 }];
    const [variable] = gameOf({ VariableList: [{ vartype: 4, VarArray }] }).variables;
    expect(variable.array).toEqual([1, 'two', { ms: 0 }, '', ['a', '2.5', '']]);
  });

  it('writes a UUID unsigned and padded', () => {
    const UniqueID = { _a: -2, _b: -1, _c: 10, _d: 1, _e: 255, _f: 0, _g: 1, _h: 2, _i: 3, _j: 4, _k: 171 };
    expect(gameOf({ RoomList: [{ UniqueID }] }).rooms[0].id).toBe('fffffffe-ffff-000a-01ff-0001020304ab');
  });

  it('writes colours and fonts as a database has them', () => {
    const EnhancedInputData = {
      UseEnhancedGraphics: true,
      AllowCancel: false,
      BackgroundColor: { state: 2, value: 0x8c112233 },
      TextColor: { state: 1, value: 0, knownColor: 35 },
      TextFont: { Name: 'Georgia', Size: Math.fround(10.2), Style: { value__: 3 }, Unit: { value__: 3 } },
    };
    expect(actionOf({ EnhancedInputData }).style).toMatchObject({
      allowCancel: false,
      backgroundColor: String(0x8c112233 | 0),
      textColor: '-16777216',
      textFont: 'Georgia, 10.2pt, style=Bold, Italic',
    });
  });

  it('gives a font size in points', () => {
    expect(gameOf({ GameFont: { Name: 'Arial', Size: 16, Unit: { value__: 2 } } }).settings.font).toBe('Arial, 12pt');
  });

  it('resets the style of a question without an overlay', () => {
    const { style } = actionOf({
      EnhancedInputData: { UseEnhancedGraphics: false, AllowCancel: false, NewImage: 'a' },
    });
    expect(style).toEqual({ ...DEFAULT_INPUT_STYLE, overlay: false });
  });

  it('forgets the first-time flags of a character without a portrait member', () => {
    const met = { bEnterFirstTime: true, bLeaveFirstTime: true };
    const [old, recent] = gameOf({ CharacterList: [met, { ...met, CharPortrait: null }] }).characters;
    expect(old).toMatchObject({ enterFirstTime: false, leaveFirstTime: false });
    expect(recent).toMatchObject({ enterFirstTime: true, leaveFirstTime: true });
  });

  it('matches types ignoring case, keeps an unknown command and blanks an unknown check', () => {
    const { pass } = actionOf({
      PassCommands: [
        command({ cmdtype: 'ct_endgame' }),
        command({ cmdtype: 'CT_FLY' }),
        condition({ Checks: [{ CondType: 'CT_Is_Flying' }] }),
      ],
    }).body();
    expect([pass[0].type, pass[1].type, pass[2].checks[0].type]).toEqual(['CT_ENDGAME', 'CT_FLY', 'CT_Uninitialized']);
  });

  it('takes a condition without a list of checks as its own check', () => {
    const Conditions = [condition({ CondType: 'CT_Player_In_Room', ConditionStep2: 'Yard' })];
    expect(actionOf({ Conditions }).body().conditions[0].checks).toEqual([
      { type: 'CT_Player_In_Room', joiner: 'CT_Uninitialized', step2: 'Yard', step3: '', step4: '' },
    ]);
  });

  it('reads a condition that is reached twice', () => {
    const shared = condition({ conditionname: 'twice', PassCommands: [command()] });
    const { pass, fail } = actionOf({ PassCommands: [shared], FailCommands: [shared] }).body();
    expect(pass[0].name).toBe('twice');
    expect(fail).toEqual(pass);
  });
});
