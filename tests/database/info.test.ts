import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { tablesOf } from '../../src/formats/tables/tables-of.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath } from '../support/cli.ts';
import { writeSqlCe } from '../support/write-sqlce.ts';
import { scratch, tablesFrom } from './helpers.ts';

const PROJECT = join(import.meta.dirname, '..', '..');
const run = (root, args) =>
  spawnSync(process.execPath, [join(root, 'bin', 'tatters'), 'info', ...args], { encoding: 'utf8' });
const info = (...args) => run(PROJECT, args);

test('--json describes a game', () => {
  expect(JSON.parse(info(fixturePath('lighthouse.rag'), '--json').stdout)).toEqual({
    title: 'The Dark Lighthouse',
    author: 'Tatters',
    gameVersion: '1.0',
    ragsVersion: '2.4.16.0',
    container: 'sqlce',
    counts: { rooms: 3, items: 7, characters: 1, variables: 5, timers: 1, statusItems: 2, media: 6, actions: 17 },
  });
});

test("a game's text cannot steer the terminal", () => {
  const path = scratch('game.rag');
  writeSqlCe(path, tablesOf(buildGame({ settings: { title: 'a\x1b[2J\x9b\nb' } })));
  expect(info(path).stdout).toContain('Title:        a\ufffd[2J\ufffd b\nAuthor:       (not given)\n');
  expect(info(path, '--json').stdout).toContain(String.raw`"a\u001b[2J\u009b\nb"`);
});

test('a damaged table of actions is one warning', () => {
  const path = scratch('game.rag');
  const game = buildGame({ items: { Oar: {}, Mast: {} } });
  const tables = tablesOf(game);
  const marked = tablesFrom({ ItemActions: [{ ID: 1, ItemID: 'MARK', Data: '' }] });
  writeSqlCe(path, { table: (name) => marked.table(name) ?? tables.table(name) }, { cipher: 'none' });
  const bytes = readFileSync(path);
  bytes[bytes.indexOf('MARK')] ^= 1;
  writeFileSync(path, bytes);
  const warning = expect.stringMatching(/^.* is damaged: page \d+ fails its checksum\.\n$/);
  expect(info(path)).toMatchObject({ status: 0, stdout: expect.stringContaining('Items:        2'), stderr: warning });
});

test('a missing or empty file gets one sentence', () => {
  const path = scratch('game.rag');
  expect(info(path)).toMatchObject({ status: 2, stdout: '', stderr: `${path} does not exist.\n` });
  writeFileSync(path, '');
  expect(info(path)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^.* is empty.*\.\n$/) });
});

test('without better-sqlite3 a .rag opens, and an SQLite file says what is missing', () => {
  const root = dirname(scratch('package.json'));
  for (const part of ['bin', 'package.json', join('dist', 'node')]) {
    cpSync(join(PROJECT, part), join(root, part), { recursive: true });
  }
  mkdirSync(join(root, 'node_modules'));
  for (const name of readdirSync(join(PROJECT, 'node_modules')).filter(
    (entry) => !/^\.|^better-sqlite3$/.test(entry),
  )) {
    symlinkSync(join(PROJECT, 'node_modules', name), join(root, 'node_modules', name), 'junction');
  }
  expect(run(root, [fixturePath('lighthouse.rag')]).stdout).toContain('The Dark Lighthouse');
  const { status, stderr } = run(root, [fixturePath('frozen/game-1.sqlite')]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^.*game-1.sqlite needs the package better-sqlite3.*\n$/),
  ]);
});
