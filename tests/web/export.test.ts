import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { exportFile } from '../../src/host/node/site/export-file.ts';
import { piecesFor } from '../../src/host/node/site/export-pieces.ts';
import { FileError } from '../../src/model/file-error.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath } from '../support/cli.ts';
import { LIGHTHOUSE, scratch, tatters } from './support.ts';

const quietly = { onProgress() {}, onDamage() {} };

test('a page is not replaced without --force, and a game not even with it', () => {
  const out = scratch('game.html');
  writeFileSync(out, 'mine');
  expect(tatters(['export', LIGHTHOUSE, out])).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(readFileSync(out, 'utf8')).toBe('mine');
  expect(tatters(['export', LIGHTHOUSE, out, '--force']).status).toBe(0);
  expect(readFileSync(out, 'utf8')).toContain('id="part-licences"');

  copyFileSync(LIGHTHOUSE, out);
  expect(tatters(['export', out, out, '--force']).stderr).toContain('never writes over');
  expect(tatters(['export', out, LIGHTHOUSE, '--force']).stderr).toContain('is a file');
  expect(readFileSync(out).equals(readFileSync(LIGHTHOUSE))).toBe(true);
});

test('--force replaces an earlier site, and leaves everything else in its folder', () => {
  const out = scratch('site');
  const parts = () => readdirSync(join(out, 'parts'));
  expect(tatters(['export', LIGHTHOUSE, out]).status).toBe(0);
  expect(parts()).toContain('media-5.js');
  expect(parts()).not.toContain('sql-wasm.js');
  writeFileSync(join(out, 'notes.txt'), 'mine');
  expect(tatters(['export', LIGHTHOUSE, out]).stderr).toContain('is not empty');
  expect(tatters(['export', fixturePath('observatory.xml'), out, '--force']).status).toBe(0);
  expect(parts()).not.toContain('media-5.js');
  expect(parts()).toContain('sql-wasm.js');
  expect(readdirSync(out).sort()).toEqual(['app.css', 'app.js', 'index.html', 'licences.txt', 'notes.txt', 'parts']);
  expect(readFileSync(join(out, 'licences.txt'), 'utf8')).toMatch(/literata.*Open Font License.*preact/s);
});

test("a folder named parts that is someone else's is never replaced", () => {
  const out = scratch('site');
  mkdirSync(join(out, 'parts'), { recursive: true });
  writeFileSync(join(out, 'parts', 'chapter.txt'), 'mine');
  expect(tatters(['export', LIGHTHOUSE, out, '--force']).stderr).toContain('is not from an earlier export');
  expect(readdirSync(out, { recursive: true })).toHaveLength(2);
});

test('a page past the limit is refused, pointing to the folder form, and leaves nothing behind', async () => {
  const out = scratch('huge.html');
  const pieces = [['media-0', { base64: 'A'.repeat(200 * 2 ** 20), count: 1 }]];
  await expect(exportFile(out, {}, pieces)).rejects.toThrow(/larger than the 200 MB.*export to a folder/);
  expect(readdirSync(dirname(out))).toEqual([]);
});

test('a long media file comes in pieces, and a damaged one is reported and left out', () => {
  const damage = new FileError('case.xml is damaged.');
  const read = () => {
    throw damage;
  };
  const game = buildGame({ media: { 'bad.png': { read }, 'film.wav': { bytes: new Uint8Array(25 * 2 ** 20) } } });
  const reported = [];
  const pieces = [...piecesFor(game, { ...quietly, onDamage: (error) => reported.push(error) })];
  const media = pieces.filter(([name]) => name.startsWith('media'));
  expect(media.map(([name, { count }]) => `${name} of ${count}`)).toEqual(['media-1 of 2', 'media-1.1 of 2']);
  expect(media.reduce((sum, [, { base64 }]) => sum + Buffer.byteLength(base64, 'base64'), 0)).toBe(25 * 2 ** 20);
  expect(reported).toEqual([damage]);
});
