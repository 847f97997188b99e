import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHECK_TYPES, COMMAND_TYPES_2 } from '../../src/model/step-types.ts';
import { play } from '../support/play.ts';
import { randomGame, randomPicks } from '../support/random-game.ts';
import { inputFor } from '../support/random-input.ts';

async function updatesOf(spec, picks, options) {
  const { port } = await play(spec, options);
  const updates = [port.update];
  // Anything but a RAGS error, which becomes an event, makes this reject.
  for (const pick of picks) updates.push(await port.send(inputFor(port.update, pick)));
  return updates;
}

test('random games throw nothing, and the same seed gives the same updates, traced or not', async () => {
  const ran = new Set();
  const observer = ({ command, check }) => ran.add((command ?? check)?.type);
  await fc.assert(
    fc.asyncProperty(randomGame, randomPicks(30), fc.integer(), async (spec, picks, seed) => {
      const traced = await updatesOf(spec, picks, { seed, trace: true, observer });
      const untraced = traced.map((update) => ({
        ...update,
        events: update.events.filter(({ type }) => type !== 'trace'),
      }));
      expect(await updatesOf(spec, picks, { seed, observer: undefined })).toEqual(untraced);
    }),
    { numRuns: 120, endOnFailure: true },
  );
  expect([...COMMAND_TYPES_2, ...CHECK_TYPES].filter((type) => !ran.has(type))).toEqual([]);
});

test('another seed gives other numbers', async () => {
  const spec = { variables: { n: { value: 0, max: '1000000' } }, do: [['CT_VARIABLE_SET_RANDOMLY', 'n'], '[v:n]'] };
  const [one, other] = await Promise.all([1, 2].map(async (seed) => (await play(spec, { seed })).act()));
  expect(one).not.toEqual(other);
});
