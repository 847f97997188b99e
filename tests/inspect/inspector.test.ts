import { expect, test } from 'vitest';
import { Inspector } from '../../src/tools/inspect/inspector.ts';
import { readReference } from '../../src/tools/inspect/reference.ts';
import { play } from '../support/play.ts';
import { HOUSE } from './world.ts';

async function inspect(steps = []) {
  const game = await play({ ...HOUSE, do: steps });
  const inspector = new Inspector(game.port);
  const run = async (line) => (await inspector.run(line)).lines.join('\n');
  return { game, inspector, run, read: (reference) => readReference(game.port.world, reference) };
}

test.each([
  ['(variable)score 1,000.5', '(variable)score = 1000.5'],
  ['(variable)score=7', '(variable)score = 7'],
  ['(variable)score [(variable)list(1)]', '(variable)score = 4'],
  ['(variable)my name Ann = Lee', '(variable)my name = "Ann = Lee"'],
  ['(variable)my name = ""', '(variable)my name = ""'],
  ['(variable)day 1907-11-02 18:30', '(variable)day = 1907-11-02 18:30:00'],
  ['(variable)list(0) 9', '(variable)list(0) = 9'],
  ['(variable)list [1, "2"]', '(variable)list = [1, 2]'],
  ['(variable)grid(1)(0) x y', '(variable)grid(1)(0) = "x y"'],
  ['(item)Lamp.locked no', '(item)Lamp.locked = false'],
  ['(item)Lamp.read true', '(item)Lamp.read = true'],
  ['(item)Lamp oil.location Mr. Gull', '(item)Lamp oil.location = (character)"Mr. Gull"'],
  ['(item)Lamp.location (player)', '(item)Lamp.location = (player)'],
  ['(item)Lamp.location nowhere', '(item)Lamp.location = nowhere'],
  ['(item)Lamp.properties.colour blue', '(item)Lamp.properties.colour = "blue"'],
  ['(player).gender female', '(player).gender = Female'],
  ['(player).room Attic (old)', '(player).room = (room)"Attic (old)"'],
  ['(player).actions.sing#2.active on', '(player).actions.sing#2.active = true'],
  ['(room)Hall.exits.North.portal none', '(room)Hall.exits.North.portal = "<None>"'],
  ['(character)"Mr. Gull".room nowhere', '(character)"Mr. Gull".room = nowhere'],
  ['(timer)Tide.length 9', '(timer)Tide.length = 9'],
  ['(media)"lamp.png".layers ["lamp.png"]', '(media)"lamp.png".layers = ["lamp.png"]'],
])('set %s is saved, and undone', async (assignment, reply) => {
  const { game, run, read } = await inspect();
  const [reference] = reply.split(' = ');
  const before = read(reference);
  expect(await run(`set ${assignment}`)).toBe(reply);
  const after = read(reference);
  const resumed = await play({ ...HOUSE, do: [] }, { resume: { name: 'slot', bytes: game.port.save() } });
  expect(readReference(resumed.port.world, reference)).toBe(after);
  await game.send('undo');
  expect(read(reference)).toBe(before);
  expect(after).not.toBe(before);
});

test.each([
  ['set (variable)score lots', 'takes a number, not "lots"'],
  ['set (variable)score', 'Give a value'],
  ['set (variable)my name', 'Give a value'],
  ['set (variable)scor 5', 'Did you mean score?'],
  ['set (variable)my nme Ann Lee', 'Did you mean my name?'],
  ['set (item)Lamp oil.loked true', 'Did you mean locked?'],
  ['set (timer)Tide.length 1.5', 'a whole number'],
  ['set (player).gender x', 'Male, Female or Other'],
  ['set (player).room Hal', 'Did you mean Hall?'],
  ['set (item)Lamp.id x', 'cannot be changed'],
  ['set (game).title x', 'cannot be changed'],
  ['freeze (item)Lamp', 'not a single value'],
  ['unfreeze (variable)score', 'is not frozen'],
  ['unwatch (variable)score', 'not being watched'],
  ['show', 'Give a reference'],
  ['poke (variable)score', 'not one of show, set'],
])('%s is refused', async (line, message) => {
  const { inspector, game } = await inspect();
  expect(await inspector.run(line)).toEqual({ lines: [expect.stringContaining(message)], failed: true });
  expect(game.port.canUndo).toBe(false);
});

test('setting refreshes the screen', async () => {
  const { inspector } = await inspect();
  expect((await inspector.run('set (variable)score 8')).update.view.status).toEqual(['Score: 8']);
});

test('in mid-action things can be read but not set', async () => {
  const { game, inspector, run } = await inspect([['CT_PAUSEGAME']]);
  await game.act();
  expect((await inspector.run('set (variable)score 8')).failed).toBe(true);
  expect(await run('(variable)score')).toBe('(variable)score = 5');
});

test('a freeze holds against the game but not against set, until it is lifted', async () => {
  const { game, run, read } = await inspect([['CT_SETVARIABLE', 'score', 'Add', '1']]);
  expect(await run('freeze (variable)score')).toBe('(variable)score = 5 (frozen)');
  await run('set (variable)score 20');
  await game.act();
  expect(read('(variable)score')).toBe('20');
  await run('unfreeze (variable)SCORE');
  await game.act();
  expect(read('(variable)score')).toBe('21');
});

test('one cell, or where an item is, can be frozen', async () => {
  const { game, run, read } = await inspect([
    ['CT_SETVARIABLE', 'list(0)', 'Equals', '0'],
    ['CT_SETVARIABLE', 'list(1)', 'Equals', '0'],
    ['CT_MOVEITEMTOINV', 'Lamp'],
  ]);
  await run('freeze (variable)list(1)');
  await run('freeze (item)Lamp.location');
  await game.act();
  expect([read('(variable)list'), read('(item)Lamp.location.name')]).toEqual(['[0, 4]', 'Hall']);
});

test('watches follow play, and list what is frozen once', async () => {
  const { game, inspector, run } = await inspect();
  for (const line of [
    'watch (room)[(player).room].name',
    'watch (variable)I',
    'freeze (variable)i',
    'freeze (item)Lamp.location',
  ]) {
    await run(line);
  }
  await game.go('North');
  expect(inspector.watched()).toEqual([
    { reference: '(room)[(player).room].name', value: '"Attic (old)"', frozen: false },
    { reference: '(variable)I', value: '1', frozen: true },
    { reference: '(item)Lamp.location', value: '(room)Hall', frozen: true },
  ]);
  await run('unwatch (room)[(player).room].name');
  expect(await run('watch')).toBe('(variable)I          1 (frozen)\n(item)Lamp.location  (room)Hall (frozen)');
});

test('lines are completed', async () => {
  const { inspector, run } = await inspect();
  await run('watch (variable)i');
  expect(inspector.complete('un')).toEqual(['unfreeze ', 'unwatch ']);
  expect(inspector.complete('set (variable)sc')).toEqual(['set (variable)score']);
  expect(inspector.complete('(t')).toEqual(['(timer)']);
  expect(inspector.complete('unwatch ')).toEqual(['unwatch (variable)i']);
});
