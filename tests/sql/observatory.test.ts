import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../../src/formats/open-game.ts';
import { openFileSource } from '../../src/host/node/file-source.ts';
import { fixture } from '../support/build-game.ts';
import { memoryHost, play } from '../support/play.ts';

async function start(options = {}) {
  const game = await openGame(openFileSource(fileURLToPath(fixture('observatory.xml'))), memoryHost());
  const player = await play(game, options);
  onTestFinished(() => {
    player.port.close();
    game.source.close();
  });
  return {
    player,
    observe: async () => (await player.act('Observe', 'item:Telescope')).at(-1),
    logbook: async () => (await player.act('Read', 'item:Logbook')).slice(1).join('\n'),
    report: () => player.act('Report', 'character:Owl'),
    async fetchLens() {
      await player.go('East');
      await player.act('Take', 'item:Lens');
      await player.go('West');
    },
  };
}

test('the observatory opens with HTML and can be won', async () => {
  const { player, observe, logbook, report, fetchLens } = await start();
  expect(player.opening.slice(1, 5)).toEqual([
    'A night of stars',
    expect.stringContaining('beam.png'),
    'The sky is perfectly clear & there is work to do:',
    '1. Find the lens.',
  ]);
  expect(await observe()).toBe('Without its lens, all is a blur.');
  expect(await logbook()).toBe('It is blank.');
  await fetchLens();
  expect(await observe()).toBe('Vega shines blue. It goes in the logbook.');
  expect(await report()).toEqual(['Owl blinks. Still to find: 1.']);
  expect(await observe()).toBe('Antares shines red. It goes in the logbook.');
  expect(await logbook()).toMatch(/Star\W+Colour\W+Vega\W+blue\W+Antares\W+red/);
  expect(await report()).toEqual(['Owl hoots with pride. The chart is complete!', '!ended']);
});

test('undo takes back an SQL write, and a save keeps one', async () => {
  const first = await start();
  await first.fetchLens();
  await first.observe();
  const bytes = first.player.port.save();
  await first.player.send('undo');
  expect(await first.logbook()).toBe('It is blank.');

  const second = await start({ resume: { name: 'night.save', bytes } });
  expect(await second.logbook()).toMatch(/Colour\W+Vega\W+blue\W*$/);
  expect(await second.observe()).toContain('Antares');
});
