import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, fixturePath, scratchFolder } from '../support/cli.ts';
import { LIGHTHOUSE, runPiped } from './support.ts';

const WALKTHROUGH = [
  ...['Robin', '# the key', 'lift stone', 'open door', 'n', 'open cupboard', 'take matches'],
  ...['ask morwen', '1', 'up', 'light lens', ''],
];
const lines = (...all) => `${all.join('\n')}\n`;

/** A player that stays open, with `heard()` for all that it has printed. */
function startPiped(args, folder) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, XDG_DATA_HOME: folder } });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stdin.on('error', () => {});
  onTestFinished(() => child.kill('SIGKILL'));
  const hears = (text) => vi.waitFor(() => expect(output).toMatch(text), { timeout: 30_000, interval: 5 });
  return { child, hears };
}

describe('--json', () => {
  const updatesOf = ({ stdout }) => stdout.trimEnd().split('\n').map(JSON.parse);

  test('answers every line with one update, and saves nothing by itself', () => {
    const folder = scratchFolder();
    const input = '\ufeff{"type":"answer","text":"Zoë"}\r\nnot json\r\n\r\nnull\r\n{"type":"go","direction":"North"}';
    const result = runPiped(['play', LIGHTHOUSE, '--json'], input, folder);
    const updates = updatesOf(result);
    expect(updates.map(({ events }) => events[0]?.type)).toEqual([
      ...[undefined, 'text', 'refused', 'refused', 'refused', 'text'],
    ]);
    expect([updates[5].view.playerName, result.status, result.stderr]).toEqual(['Zoë', 0, '']);
    expect(() => readFileSync(join(folder, 'tatters'))).toThrow(/ENOENT/);
  });

  test('opens with a save of ours or of RAGS, and traces', () => {
    const folder = scratchFolder();
    runPiped([LIGHTHOUSE], lines('Robin', 'lift stone', 'save mine.save'), folder);
    const open = (save) =>
      runPiped([LIGHTHOUSE, '--json', '--trace', '--load', save], '{"type":"go","direction":"North"}', folder);
    const [first, second] = updatesOf(open('mine.save'));
    expect(first.view.inventory.map(({ name }) => name)).toEqual(['Key']);
    expect(second.events.some(({ kind }) => kind === 'check')).toBe(true);
    expect(updatesOf(open(fixturePath('lighthouse.rsv')))[0].view.room).toBe('Kitchen');
  });
});

test.each([
  [['--seed', 'x'], /whole number/],
  [['--now', '2020-02-30'], /date and time/],
  [['--dialect', '4'], /2 or 3/],
  [['--load', 'nothing'], /^nothing is neither a file nor a save/],
  [['--load', LIGHTHOUSE], /lighthouse\.rag/],
  [['--json', '--load', 'nothing.save'], /nothing\.save/],
])('%j is refused in one line', (flags, message) => {
  const { status, stdout, stderr } = runPiped([LIGHTHOUSE, ...flags], '');
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
});

describe('from a pipe', () => {
  test('the lighthouse is won, in the same words each time and without escape sequences', () => {
    const folder = scratchFolder();
    const first = runPiped([LIGHTHOUSE], lines(...WALKTHROUGH), folder);
    const second = runPiped([LIGHTHOUSE], Buffer.from(`\ufeff${WALKTHROUGH.join(' \r\n')}\r\n\r\n`, 'utf16le'), folder);
    expect(first.stdout).toMatch(/Well done, Robin: 15 points[^]*The game has ended/);
    expect(first.stdout).not.toContain('\x1b');
    expect([second.stdout, second.status]).toEqual([first.stdout, 0]);
    expect(second.stderr).toContain('/continue');
  });

  test('a line for the game skips the pauses before it', () => {
    const { stdout } = runPiped([LIGHTHOUSE], lines(...WALKTHROUGH.slice(0, -1), '3', 'Sam'));
    expect(stdout).toMatch(/Well done, Robin[^]*The ferry is due, Sam/);
  });

  test('--record writes a script that passes, and replaces none unasked', () => {
    const folder = scratchFolder();
    copyFileSync(LIGHTHOUSE, join(folder, 'game.rag'));
    const record = (...flags) => runPiped(['game.rag', '--record', 'won.txt', ...flags], lines(...WALKTHROUGH), folder);
    record('--seed', '7');
    expect(runPiped(['test', 'won.txt'], '', folder).status).toBe(0);
    expect(record().stderr).toMatch(/won\.txt already exists/);
    expect(readFileSync(join(folder, 'won.txt'), 'utf8')).toMatch(/game: game\.rag\nseed: 7\n[^]*Well done, Robin/);
  });

  test('the data folder of the first release still opens', () => {
    const folder = scratchFolder();
    cpSync(fixturePath('frozen/data-folder-1'), folder, { recursive: true });
    const { stdout } = runPiped([LIGHTHOUSE], lines('/continue', 'load At the door?'), folder);
    expect(stdout).toMatch(/Room: Kitchen[^]*Room: Shore[^]*Carrying: Key/);
  });

  test('after a kill in the middle of autosaves, play continues from no earlier than the turn before', async () => {
    const folder = scratchFolder();
    for (const turns of [2, 7, 14]) {
      const { child, hears } = startPiped([LIGHTHOUSE], folder);
      child.stdin.write(lines('Robin', 'freeze (variable)miles', ...Array(2000).fill('examine stone')));
      await hears(new RegExp(`(too neatly placed[^]*?){${turns}}`));
      child.kill('SIGKILL');
      await once(child, 'close');
      const { stdout, stderr } = runPiped([LIGHTHOUSE, '--load', 'autosave'], lines('saves'), folder);
      expect([stderr, stdout.includes('earlier save')]).toEqual(['', false]);
      expect(Number(/Shore, turn (\d+)/.exec(stdout.split('> saves')[1])[1])).toBeGreaterThanOrEqual(turns - 1);
    }
  });

  test('--watch takes an edit, survives a broken one, and keeps the progress', async () => {
    const folder = scratchFolder();
    const [game, good] = [join(folder, 'game.xml'), join(folder, 'good.xml')];
    runPiped(['convert', LIGHTHOUSE, good], '');
    copyFileSync(good, game);
    const { child, hears } = startPiped([game, '--watch'], folder);
    child.stdin.write(lines('Robin', 'lift stone'));
    await hears('Carrying: Key');
    writeFileSync(game, '<RAGSGAME><');
    await hears('last good version');
    writeFileSync(game, readFileSync(good, 'utf8').replace('An iron key.', 'A brass key.'));
    await hears(/last good version[^]*\n.*game\.xml/);
    child.stdin.write(lines('examine key'));
    await hears('A brass key.');
  });
});
