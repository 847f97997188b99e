import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileError } from '../../src/model/file-error.ts';
import { World } from '../../src/model/world/world.ts';
import { referenceTo } from '../../src/tools/inspect/naming.ts';
import { completeReference, readReference } from '../../src/tools/inspect/reference.ts';
import { resolveReference } from '../../src/tools/inspect/resolve.ts';
import { buildGame, itemId, roomId } from '../support/build-game.ts';
import { house } from './world.ts';

test.each([
  ['(item)Lamp.locked', 'true'],
  [' (ITEM) lamp . LOCKED ', 'true'],
  [`(item)${itemId('Lamp').toUpperCase()}.weight`, '0.3'],
  ['(item)Lamp', 'Lamp'],
  ['(item)Lamp.read', 'false'],
  ['(item)Lamp.location.name', 'Hall'],
  ['(item)Lamp.properties.colour', 'red'],
  ['(item)Lamp.actions.take.active', 'true'],
  ['(item)', '["Lamp", "Lamp oil", "Door"]'],
  ['(variable)score', '5'],
  ['(variable)score.max', '100.0'],
  ['(variable)day', '2021-03-07 14:05:09'],
  ['(variable)list', '[3, 4]'],
  ['(variable)grid(1)', '["c", "d"]'],
  ['(variable)grid([(variable)i])(0)', 'c'],
  ['(player).room', roomId('Hall')],
  ['(room)[(player).room].name', 'Hall'],
  ['(room)[(room)[(player).room].exits.north.destination].name', 'Attic (old)'],
  ['(room)"Attic (old)".exits.South.active', 'false'],
  ['(character)"Mr. Gull".gender', 'Other'],
  ['(player).actions.Sing#2.active', 'false'],
  ['(timer)Tide.length', '3'],
  ['(status)Score.text', 'Score: [v:score]'],
  ['(media)"lamp.png".layers', '[]'],
  ['(game).title', 'Case'],
  ['(game).turns', '0'],
])('%s reads %s', (reference, value) => {
  expect(readReference(house(), reference)).toBe(value);
});

test.each([
  ['Lamp', 'starts with a kind'],
  ['(thing)Lamp', 'Use (game), (player), (room)'],
  ['(item)Lmap', 'There is no item "Lmap". Did you mean Lamp?'],
  ['(item)Lamp.loked', '(item)Lamp has no field "loked". Did you mean locked?'],
  ['(item)Lamp.constructor', 'It has name, '],
  ['(game).password', 'no field "password"'],
  ['(media)lamp.png', 'Did you mean "lamp.png"?'],
  ['(room)Attic (old)', 'Did you mean "Attic (old)"?'],
  ['(room)[(player).room', 'closing bracket'],
  ['(room)"Hall', 'closing quote'],
  ['(player)Pat', 'takes no name'],
  ['(variable)list(2)', 'from 0 to 1'],
  ['(variable)score(0)', 'no array'],
  ['(room)['.repeat(5000), 'nest 32 deep'],
])('bad reference %# is explained', (reference, message) => {
  expect(() => readReference(house(), reference)).toThrow(message);
});

test.each([
  ['(v', ['(variable)']],
  ['(item)la', ['(item)Lamp', '(item)Lamp oil']],
  ['(item)Lamp.lock', ['(item)Lamp.lockable', '(item)Lamp.locked']],
  ['(character)m', ['(character)"Mr. Gull"']],
  ['(character)"Mr. ', ['(character)"Mr. Gull"']],
  ['(room)[(player).ro', ['(room)[(player).room']],
  ['(room)[(player).room].exits.U', ['(room)[(player).room].exits.Up']],
  ['(player).actions.', ['(player).actions.Sing', '(player).actions.sing#2']],
  ['(item)Nothing.', []],
])('%s is completed', (prefix, completions) => {
  expect(completeReference(house(), prefix)).toEqual(completions);
});

test('whatever things are called, each has a reference that finds it', () => {
  const name = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'aA2#."\\[]() \b') }));
  fc.assert(
    fc.property(fc.array(name, { maxLength: 6 }), (names) => {
      const world = new World(buildGame({ timers: Object.fromEntries(names.map((each) => [each, {}])) }));
      for (const timer of world.timers) expect(resolveReference(world, referenceTo(world, timer)).entity).toBe(timer);
    }),
  );
});

test('any text is completed, and read or refused', () => {
  const world = house();
  const piece = fc.constantFrom('(item)', '(variable)', '(player)', 'Lamp', 'grid', 'room', ...'.[]()"\\0# ');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      expect(completeReference(world, text)).toBeInstanceOf(Array);
      try {
        readReference(world, text);
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
      }
    }),
    { numRuns: 1000 },
  );
});
