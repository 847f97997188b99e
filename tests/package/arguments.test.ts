import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NOW } from '../../src/tools/play-settings.ts';
import { fixturePath, scratchFolder, tatters } from '../support/cli.ts';
import { runPiped } from '../terminal/support.ts';

const LIGHTHOUSE = fixturePath('lighthouse.rag');

test.each([
  [['chekc', LIGHTHOUSE], '"chekc" is no command, and a file of that name does not exist. Did you mean check?'],
  [['dance'], '"dance" is no command, and a file of that name does not exist. "tatters --help" lists the commands.'],
  [['extract', LIGHTHOUSE, ''], 'One of the arguments is empty.'],
])('%j is refused in a sentence', (args, sentence) => {
  expect(tatters(...args)).toMatchObject({ status: 2, stdout: '', stderr: `${sentence}\n` });
});

test('a game may have a name like a command, and nobody is asked whether to write over it', () => {
  const folder = scratchFolder();
  copyFileSync(LIGHTHOUSE, join(folder, 'chekc'));
  const { status, stdout } = runPiped(['chekc'], 'Pat\nsave ./chekc\ntranscript chekc\n', folder);
  expect([status, stdout.match(/looks like a game/g)?.length, stdout.includes('Overwrite')]).toEqual([0, 2, false]);
});

test.each([
  ['2020-03-04', Date.UTC(2020, 2, 4)],
  ['2020-03-04 05:06', Date.UTC(2020, 2, 4, 5, 6)],
  ['2020-03-04T05:06:07.25', Date.UTC(2020, 2, 4, 5, 6, 7, 250)],
  ['0000-01-01', undefined],
  ['2020-03-04T24:00', undefined],
  ['2020-03-04T05:06:07Z', undefined],
  ['soon', undefined],
])('flags and scripts read the time %s as %s', (text, ms) => {
  expect(NOW.read(text)?.ms).toBe(ms);
});
