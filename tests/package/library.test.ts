import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/host/node/package-path.ts';
import * as library from '../../src/index.ts';

const lighthouse = packagePath('fixtures', 'lighthouse.rag');

test('the exports are those that were promised', () => {
  expect(Object.keys(library).sort()).toEqual(['FileError', 'openGame']);
});

test('the screen in docs/library.md plays the lighthouse', () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(packagePath('docs', 'library.md'), 'utf8'));
  expect(code.trimEnd().split('\n').length).toBeLessThanOrEqual(20);
  // Inside the project, the package's name means the built package itself.
  mkdirSync(packagePath('.cache'), { recursive: true });
  writeFileSync(packagePath('.cache', 'screen.mjs'), code);
  const { stdout, stderr } = spawnSync(process.execPath, [packagePath('.cache', 'screen.mjs'), lighthouse], {
    input: 'Robin\n4\n5\n0\n',
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(stdout).toMatch(/4: act item Stone Lift.*You pocket the key.*the door swings in.*Morwen is here/s);
});

test('two plays of one game are apart, and its media can be read', async () => {
  const game = await library.openGame(lighthouse);
  const [one, other] = [await game.start(), await game.start()];
  const { view } = await one.send({ type: 'answer', text: 'Robin' });
  expect([one.update.view.room, other.update.view.room]).toEqual(['Shore', '']);
  expect(game.media(view.picture)).toEqual({
    mime: 'image/jpeg',
    bytes: new Uint8Array(readFileSync(packagePath('fixtures', 'media', 'shore.jpg'))),
  });
  expect(game.media('lost.png')).toBeUndefined();
  game.close();
});

test('a file that cannot be used rejects with a FileError', async () => {
  await expect(library.openGame('lost.rag')).rejects.toBeInstanceOf(library.FileError);
});
