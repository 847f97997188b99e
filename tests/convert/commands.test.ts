import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { inProject, scratchFolder, tattersIn } from '../support/cli.ts';
import { fixtureBytes, gameXml, openPath } from './support.ts';

const LIGHTHOUSE = inProject('fixtures/lighthouse.rag');
let folder;
const at = (...parts) => join(folder, ...parts);
const tatters = (...args) => tattersIn(folder, ...args);

beforeEach(() => {
  folder = scratchFolder();
});

function writeDamagedPackage() {
  const zip = fixtureBytes('frozen/game-1.zip');
  zip[zip.indexOf(fixtureBytes('media/lamp.png')) + 100] ^= 1;
  writeFileSync(at('damaged.zip'), zip);
}

test('convert bakes in mods, from files and folders in order, and reports what matches nothing', async () => {
  mkdirSync(at('mods'));
  writeFileSync(at('mods', 'b.xml'), '<RAGSGAME><Title>B</Title></RAGSGAME>');
  writeFileSync(
    at('mods', 'a.xml'),
    '<RAGSGAME><Title>A</Title><Objects><Object mod="remove"><Name>Stone</Name></Object></Objects></RAGSGAME>',
  );
  const run = tatters(
    'convert',
    LIGHTHOUSE,
    'out.sqlite',
    '--mod',
    inProject('examples/lighthouse-mod.xml'),
    '--mod',
    'mods',
  );
  expect(run).toMatchObject({
    status: 0,
    stderr: `${join('mods', 'a.xml')}, line 1: there is no item "Stone" to remove.\n`,
  });
  const { settings, items } = await openPath(at('out.sqlite'));
  expect([settings.title, items.at(-1).name]).toEqual(['B', 'Shell']);
});

test('convert says what SQLite cannot hold', () => {
  const array = '<ArrayItems><ArrayItem><Cell>alone</Cell></ArrayItem></ArrayItems>';
  const variable = `<Variable><Name>rows</Name><Type>VT_STRINGARRAY</Type>${array}</Variable>`;
  writeFileSync(at('game.xml'), gameXml(`<Variables>${variable}</Variables>`));
  expect(tatters('convert', 'game.xml', 'out.sqlite').stderr).toContain('cannot hold the array "rows" exactly');
});

test('the example game can be won', () => {
  const args = [inProject('bin/tatters'), inProject('examples/orchard/orchard.xml')];
  const { stdout } = spawnSync(process.execPath, args, { input: 'feed pony\ne\ntake apple\nw\nfeed pony\n' });
  expect(String(stdout)).toMatch(/empty hand[^]*The cart rolls on/);
});

test('convert replaces a file only when forced', () => {
  writeFileSync(at('out.XML'), 'mine');
  expect(tatters('convert', LIGHTHOUSE, 'out.XML')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(at('out.XML'), 'utf8')).toBe('mine');
  expect(tatters('convert', LIGHTHOUSE, 'out.XML', '--force').status).toBe(0);
  expect(readFileSync(at('out.XML'), 'utf8')).toContain('<RAGSGAME');
});

test('the game, its media and its mods are never written over', () => {
  cpSync(inProject('examples/orchard'), folder, { recursive: true });
  copyFileSync(inProject('examples/lighthouse-mod.xml'), at('mod.xml'));
  symlinkSync(at('orchard.xml'), at('link.xml'));
  for (const args of [
    ['convert', 'orchard.xml', 'link.xml'],
    ['convert', LIGHTHOUSE, 'mod.xml', '--mod', 'mod.xml'],
    ['extract', 'orchard.xml', '.'],
  ]) {
    expect(tatters(...args, '--force')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never writes over'),
    });
  }
});

test.each(['out.zip', 'out.xml', 'out.sqlite'])('a failed conversion to %s leaves nothing', (out) => {
  writeDamagedPackage();
  expect(tatters('convert', 'damaged.zip', out)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*lamp\.png.*\n$/),
  });
  expect(readdirSync(folder)).toEqual(['damaged.zip']);
});

test('extract writes the media, and nothing at all if a name is taken', () => {
  mkdirSync(at('media'));
  writeFileSync(at('other'), 'mine');
  symlinkSync(at('other'), at('media', 'horn.wav'));
  expect(tatters('extract', LIGHTHOUSE, 'media').status).toBe(2);
  expect(readdirSync(at('media'))).toEqual(['horn.wav']);
  expect(tatters('extract', LIGHTHOUSE, 'media', '--force').stdout).toBe('Wrote 6 media files to media.\n');
  for (const name of readdirSync(inProject('fixtures/media'))) {
    expect(readFileSync(at('media', name))).toEqual(fixtureBytes(`media/${name}`));
  }
  expect(readFileSync(at('other'), 'utf8')).toBe('mine');
});

test('extract carries on past a damaged picture', () => {
  writeDamagedPackage();
  const run = tatters('extract', 'damaged.zip', join('new', 'media'));
  expect(run).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('lamp.png'),
    stdout: expect.stringContaining('skipped 1'),
  });
  expect(readdirSync(at('new', 'media'))).toHaveLength(5);
});

test.each([
  [['convert', LIGHTHOUSE, 'out.rag'], 'must end in .sqlite, .xml or .zip'],
  [['convert', '.', 'out.xml'], 'is a folder; name the'],
  [['extract', LIGHTHOUSE, 'out', '--mod', '.'], 'a folder with no mod'],
])('misuse gets a sentence: %#', (args, expected) => {
  expect(tatters(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(expected) });
});
