import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchGameFiles } from '../../src/host/node/watch.ts';

let folder, game, mods, onChange, stop;

beforeEach(() => {
  vi.useFakeTimers();
  folder = mkdtempSync(join(tmpdir(), 'tatters-'));
  writeFileSync((game = join(folder, 'game.xml')), 'one');
  mkdirSync((mods = join(folder, 'mods')));
  stop = watchGameFiles([game, mods], (onChange = vi.fn()));
});

afterEach(() => {
  stop();
  vi.useRealTimers();
  rmSync(folder, { recursive: true });
});

function callsAfter(change) {
  change();
  vi.advanceTimersByTime(1000);
  return onChange.mock.calls.length;
}

test('follows a file that an editor replaces again and again', () => {
  const replace = () => {
    writeFileSync(`${game}.new`, 'two');
    renameSync(`${game}.new`, game);
  };
  expect([callsAfter(replace), callsAfter(replace), callsAfter(() => {})]).toEqual([1, 2, 2]);
});

test('sees a mod come and go, but not the scratch files of an editor', () => {
  expect(callsAfter(() => writeFileSync(join(mods, '.fix.xml.swp'), ''))).toBe(0);
  expect(callsAfter(() => writeFileSync(join(mods, 'fix.xml'), ''))).toBe(1);
  expect(callsAfter(() => rmSync(join(mods, 'fix.xml')))).toBe(2);
});

test('is silent once stopped', () => {
  stop();
  expect(callsAfter(() => writeFileSync(game, 'three'))).toBe(0);
});
