import { copyFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openGameFile } from '../../src/cli/open.ts';
import { mediaTypeOf } from '../../src/formats/media-type.ts';
import { browserCodecs } from '../../src/host/browser/codecs.ts';
import { packGame, unpackGame } from '../../src/host/site/packed-game.ts';
import { contentDigest, gameKey } from '../../src/saves/identity.ts';
import { buildGame } from '../support/build-game.ts';
import { plainGame } from '../support/plain-game.ts';
import { fixturePath, inProject } from '../support/cli.ts';
import { LIGHTHOUSE, scratch } from './support.ts';

const roundTrip = (game) => unpackGame(JSON.parse(JSON.stringify(packGame(game))), browserCodecs);
const withoutMedia = (game) => ({
  ...plainGame(game),
  media: game.media.map((media) => [media.name, media.layers, mediaTypeOf(media)]),
});

test.each([
  'lighthouse.rag',
  'lighthouse-worn.rag',
  'lighthouse-legacy.rag',
  'ancient.rag',
  'observatory.xml',
  'designer-export.xml',
  'frozen/game-1.sqlite',
  'frozen/game-1.zip',
])('%s reaches the page as the same game', async (name) => {
  const game = await openGameFile(fixturePath(name));
  expect(withoutMedia(roundTrip(game))).toEqual(withoutMedia(game));
  expect(contentDigest(roundTrip(game))).toBe(contentDigest(game));
});

test('a modded game keeps its mods, and the key of its saves', async () => {
  const game = await openGameFile(LIGHTHOUSE, { mod: [inProject('examples/lighthouse-mod.xml')] });
  const arrived = roundTrip(game);
  expect(withoutMedia(arrived)).toEqual(withoutMedia(game));
  expect([arrived.source.mods, gameKey(arrived)]).toEqual([['lighthouse-mod.xml'], gameKey(game)]);
});

test('numbers that JSON lacks arrive intact', () => {
  const game = roundTrip(buildGame({ variables: { a: NaN, b: -Infinity } }));
  expect(game.variables.map(({ number }) => number)).toEqual([NaN, -Infinity]);
});

test("neither the editor password nor the game's folder goes along", async () => {
  const path = scratch('locked.sqlite');
  copyFileSync(fixturePath('frozen/game-1.sqlite'), path);
  new Sqlite(path).exec("UPDATE GameData SET GamePassword = 'open-sesame'").close();
  const game = await openGameFile(path);
  const packed = JSON.stringify(packGame(game));
  game.source.close();
  expect(packed).toContain('locked.sqlite');
  expect(packed).not.toContain('open-sesame');
  expect(packed).not.toContain(dirname(path));
});
