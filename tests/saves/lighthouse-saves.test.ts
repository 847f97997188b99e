import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { openGame } from '../../src/formats/open-game.ts';
import { openFileSource } from '../../src/host/node/file-source.ts';
import { fixture } from '../support/build-game.ts';
import { memoryHost, play } from '../support/play.ts';
import { named } from '../support/steps.ts';

const open = (name = 'lighthouse.rag') => openGame(openFileSource(fileURLToPath(fixture(name))), memoryHost());
const file = (name) => ({ name, bytes: readFileSync(fixture(name)) });
const IN_THE_KITCHEN = {
  room: 'Kitchen',
  playerName: 'Pat',
  inventory: [{ name: 'Matches', actions: [] }],
  status: ['Score: 5', 'Ferry: 14.5 miles'],
};

async function started(game) {
  const lighthouse = await play(game ?? (await open()));
  await lighthouse.answer('Robin');
  return lighthouse;
}

async function toTheLastPause(game) {
  await game.port.load(file('lighthouse.rsv'));
  await game.act('Ask', 'character:Morwen');
  await game.answer('The lamp');
  await game.go('Up');
  await game.act('Light', 'item:Lens');
}

describe('a save of the original player', () => {
  test.each([
    [undefined, 'replace'],
    ['replace', 'replace'],
    ['merge', 'merged'],
  ])('loads with mode %s, and says so', async (mode, word) => {
    const game = await started();
    await game.act('Examine Self');
    await game.port.load(file('lighthouse.rsv'), mode);
    expect(game.view).toMatchObject({ ...IN_THE_KITCHEN, turn: 1 });
    expect(game.events.at(-1)).toEqual({ type: 'notice', text: expect.stringContaining(word) });

    const resumed = await play(await open(), { resume: { name: 'ours', bytes: game.port.save() } });
    expect(resumed.view).toEqual(game.view);
    await game.send('undo');
    expect(game.view).toMatchObject({ room: 'Shore', playerName: 'Robin' });
  });

  test('is merged into another edition, which keeps its own texts', async () => {
    const game = await open();
    const rooms = game.rooms.map((room) => ({ ...room, description: 'Repainted.' }));
    const edition = await started({ ...game, rooms: [...rooms, { ...rooms[0], id: 'new', name: 'Cellar' }] });
    await edition.port.load(file('lighthouse.rsv'));
    expect(edition.view).toMatchObject(IN_THE_KITCHEN);
    expect(edition.events.map(({ text }) => text)).toContain('Repainted.\n');
  });

  test('is matched by names where the UUIDs were made up', async () => {
    const game = await open();
    const renumber = (id) => id.replace(/^[0-9a-f]{8}-/, 'abcdef01-');
    const other = await started({
      ...game,
      player: { ...game.player, startingRoom: renumber(game.player.startingRoom) },
      rooms: game.rooms.map((room) => ({ ...room, id: renumber(room.id) })),
      items: game.items.map((item) => ({ ...item, id: renumber(item.id), location: renumber(item.location) })),
    });
    await other.port.load(file('lighthouse.rsv'), 'merge');
    expect(other.view).toMatchObject({ ...IN_THE_KITCHEN, objects: named('Cupboard'), characters: named('Morwen') });
  });

  test('loads at the name question, and leaves nothing to undo', async () => {
    const game = await play(await open());
    await game.port.load(file('lighthouse.rsv'));
    expect([game.port.update.prompt.type, game.view.room, game.port.canUndo]).toEqual(['turn', 'Kitchen', false]);
  });

  test('loaded during a pause, lets the waiting action go on in the loaded game', async () => {
    const game = await started();
    await toTheLastPause(game);
    await game.port.load(file('lighthouse.rsv'));
    expect([game.port.update.prompt.type, game.view.room]).toEqual(['pause', 'Kitchen']);
    expect(await game.send('continue')).toContain('The ferry turns for the harbour. Well done, Pat: 15 points.');
  });

  test.each([
    [2, true],
    [3, false],
  ])('loaded at the ending of RAGS %i, runs the remaining commands: %s', async (dialect, runs) => {
    const game = await open();
    const [first] = game.player.actions();
    const command = (type, text) => ({ ...first.body().pass[0], type, text });
    const quit = {
      ...first,
      name: 'Quit',
      body: () => ({
        conditions: [],
        fail: [],
        pass: [command('CT_ENDGAME', ''), command('CT_DISPLAYTEXT', 'Still here.')],
      }),
    };
    const ending = await play(
      { ...game, player: { ...game.player, promptForName: false, actions: () => [quit] } },
      { dialect },
    );
    await ending.act('Quit');
    ending.host.stored.set('old', file('lighthouse.rsv').bytes);
    expect((await ending.send({ type: 'load', file: 'old' })).includes('Still here.')).toBe(runs);
    expect(ending.port.update.prompt.type).toBe('turn');
  });

  test('of another game is refused by name', async () => {
    const game = await play(await open('ancient.rag'));
    await game.port.load(file('lighthouse.rsv'));
    expect(game.events).toEqual([
      { type: 'refused', text: 'lighthouse.rsv is a RAGS save of "lighthouse.rag", not of "The Old Well".' },
    ]);
  });
});

describe.each(['lighthouse.rag', 'lighthouse-worn.rag'])('frozen saves of version 1, in %s', (name) => {
  const resume = async (save) => play(await open(name), { resume: file(`frozen/${save}`) });

  test('between turns', async () => {
    const game = await resume('save-1-turn.save');
    expect(game.view).toMatchObject({
      room: 'Kitchen',
      turn: 3,
      playerName: 'Robin',
      inventory: named('Key'),
      status: ['Score: 5', 'Ferry: 13 miles'],
    });
    expect(game.events[0].log.at(-1).text).toBe('Morwen is here.\n');
  });

  test('with one change written for several things', async () => {
    const { world } = (await resume('save-1-grouped.save')).port;
    expect(world.rooms.map((room) => room.leaveFirstTime)).toEqual([true, true, false]);
    expect(world.items.filter((item) => item.leaveFirstTime)).toMatchObject(named('Stone', 'Cupboard', 'Matches'));
  });

  test('in mid-question', async () => {
    expect(await (await resume('save-1-question.save')).answer('The tides')).toEqual([
      'The tides',
      'High water at seven, low at one.',
    ]);
  });

  test('in mid-pause, after a save of the original player', async () => {
    expect((await (await resume('save-1-rsv.save')).send('continue')).at(-1)).toBe('!ended');
  });
});
