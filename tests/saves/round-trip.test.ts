import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSave } from '../../src/saves/save-file.ts';
import { memoryHost, play } from '../support/play.ts';
import { randomGame, randomPicks } from '../support/random-game.ts';
import { inputFor } from '../support/random-input.ts';

const OPTIONS = { numRuns: 80, endOnFailure: true };

/** Everything that a save holds but the time and the log. The order of changes means nothing. */
function stateOf(port) {
  const { state, pending } = readSave({ name: 'a', bytes: port.save() });
  return { ...state, changes: state.changes.map((change) => JSON.stringify(change)).sort(), pending };
}

/** Read from the world itself, so that a fault in saving cannot hide one in undo. */
function worldOf({ world }) {
  const { player, rooms, items, characters, variables, timers, statusItems, media, progress, screen } = world;
  const actions = [player, ...rooms, ...items, ...characters, ...timers].map((owner) => owner.actions());
  const keepOddNumbers = (_, value) =>
    typeof value === 'number' ? `${Object.is(value, -0) ? '-' : ''}${value}` : value;
  return JSON.parse(
    JSON.stringify(
      { player, rooms, items, characters, variables, timers, statusItems, media, progress, screen, actions },
      keepOddNumbers,
    ),
  );
}

test('a save from any point, loaded into a freshly opened game, changes no later update', async () => {
  const promptsSavedAt = new Set();
  await fc.assert(
    fc.asyncProperty(randomGame, randomPicks(30), fc.nat(20), async (spec, picks, saveAt) => {
      const { port, host } = await play(spec);
      for (const pick of picks.slice(0, saveAt)) await port.send(inputFor(port.update, pick));
      promptsSavedAt.add(port.update.prompt.type);
      const { port: loaded } = await play(spec, { seed: 99, host: memoryHost(new Map(host.stored)) });
      const { prompt, view, events } = await loaded.load({ name: 'a', bytes: port.save() });
      expect(events.filter(({ type }) => type === 'notice' || type === 'refused')).toEqual([
        { type: 'notice', text: 'Loaded a.' },
      ]);
      expect({ prompt, view }).toEqual({ prompt: port.update.prompt, view: port.update.view });
      expect(worldOf(loaded)).toEqual(worldOf(port));
      for (const pick of picks.slice(saveAt)) {
        const input = inputFor(port.update, pick);
        expect(await loaded.send(input)).toEqual(await port.send(input));
      }
      expect(stateOf(loaded)).toEqual(stateOf(port));
    }),
    OPTIONS,
  );
  expect([...promptsSavedAt]).toEqual(expect.arrayContaining(['turn', 'pause', 'choice', 'text', 'ended']));
});

test('undo brings back the state before each turn, all the way to the first', async () => {
  await fc.assert(
    fc.asyncProperty(randomGame, randomPicks(25), async (spec, picks) => {
      const { port } = await play(spec);
      const befores = [];
      for (const pick of picks) {
        const input = inputFor(port.update, pick);
        if (input.type === 'go' || input.type === 'act') befores.push({ world: worldOf(port), view: port.update.view });
        const { events } = await port.send(input);
        fc.pre(!events.some((event) => event.stopped));
      }
      for (const before of befores.reverse()) {
        const { view, prompt } = await port.send({ type: 'undo' });
        expect({ world: worldOf(port), view, prompt }).toEqual({ ...before, prompt: { type: 'turn' } });
      }
    }),
    OPTIONS,
  );
});

test('a save with any byte changed or cut short is refused, or else is the same save', async () => {
  const { port } = await play({ variables: { n: 1 }, do: [['CT_SETVARIABLE', 'n', 'Add', '1'], ['CT_PAUSEGAME']] });
  await port.send({ type: 'act', on: 'player', action: 'Test' });
  const whole = port.save();
  const before = stateOf(port);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), fc.boolean(), async (at, byte, cut) => {
      const { events } = await port.load({ name: 'a', bytes: cut ? whole.slice(0, at) : whole.with(at, byte) });
      expect(['refused', 'restored']).toContain(events[0].type);
      expect(stateOf(port)).toEqual(before);
    }),
    { numRuns: 300 },
  );
});
