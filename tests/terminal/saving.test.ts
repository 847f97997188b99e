import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openGameFile } from '../../src/cli/open.ts';
import { dataFolder } from '../../src/host/node/data-folder.ts';
import { SaveStore } from '../../src/host/node/save-store.ts';
import { FileError } from '../../src/model/file-error.ts';
import { harmlessName } from '../../src/ui/terminal/saving/paths.ts';
import { fixturePath, scratchFolder } from '../support/cli.ts';
import { LIGHTHOUSE, openWindow } from './support.ts';

const GAME = { do: ['Done.'] };
const turnOf = ({ play }) => play.update.view.turn;

async function played(turns, store) {
  const window = await openWindow(GAME, { store });
  if (window.conversation.menu) await window.enter('new game');
  await window.enter(...Array(turns).fill('test'));
  return window;
}

test('opening again offers to continue, and a new game keeps the old one', async () => {
  const { store } = await played(5);
  await played(1, store);
  const window = await openWindow(GAME, { store });
  expect(window.screen()).toMatch(/Continue {2}Hall, turn 1, \d{4}-\d\d-\d\d \d\d:\d\d/);
  await window.enter('load another', '2');
  expect(turnOf(window)).toBe(5);
});

test('a damaged newest save gives way to the one before, and the player is told', async () => {
  const { store } = await played(5);
  truncateSync(store.list()[0].paths[0], 40);
  const window = await openWindow(GAME, { store });
  expect(window.log.text()).toMatch(/\.5\.save.*An earlier save takes its place/);
  await window.keys('return');
  expect(turnOf(window)).toBe(4);
});

test('the warning about a damaged slot outlasts the log that is loaded', async () => {
  const window = await played(1);
  await window.enter('save', 'test', 'save');
  truncateSync(join(window.store.folder, 'slot-quick.2.save'), 40);
  await window.keys('f9');
  expect([turnOf(window), window.log.text()]).toEqual([1, expect.stringContaining('An earlier save takes its place')]);
});

test("loading again and again displaces no other sitting's autosave", async () => {
  const { store } = await played(5);
  const window = await played(1, store);
  await window.keys(`f8${' f9'.repeat(12)}`);
  await window.enter('saves');
  expect(window.log.text()).toContain('autosave: Hall, turn 5');
});

test('a full disk warns once, harms no earlier save, and play goes on', async () => {
  const window = await played(2);
  const write = vi.spyOn(window.store, 'write').mockRejectedValue(new FileError('The disk is full.'));
  await window.enter('test', 'test');
  expect(window.log.text().match(/Autosave failed. The disk is full/g)).toHaveLength(1);
  expect((await openWindow(GAME, { store: window.store })).screen()).toContain('turn 2');
  write.mockRestore();
  await window.enter('test');
  expect(window.log.text()).toContain('Autosave works again.');
});

test('a data folder that cannot be made does not stop play', async () => {
  const window = await played(2, new SaveStore(join(LIGHTHOUSE, 'saves')));
  expect([turnOf(window), window.log.text().match(/cannot be written/g).length]).toEqual([2, 1]);
});

test('slots are listed and loaded by any name, which never becomes a path', async () => {
  const window = await played(1);
  await window.enter('save CON: 50% "Café"?', 'test', 'save ../up', 'saves', 'load con: 50% "café"?');
  expect(turnOf(window)).toBe(1);
  const slots = readdirSync(window.store.folder).filter((name) => !name.startsWith('auto'));
  expect(slots).toEqual(['slot-con%3a%2050%25%20%22café%22%3f.1.save']);
  await window.enter('saves');
  expect(window.log.text()).toMatch(/con: 50% "café"\?: Hall, turn 1, \d{4}/);
});

test('three generations and ten autosaves are kept, and piped runs displace none', async () => {
  const store = new SaveStore(scratchFolder());
  for (let count = 0; count < 5; count++) await store.write('auto', 'mine', Uint8Array.of(count));
  for (let count = 0; count < 12; count++) await store.write('piped', `run${count}`, Uint8Array.of(count));
  const [mine] = store.list().filter(({ kind }) => kind === 'auto');
  expect([store.list().length, mine.paths.map((path) => readFileSync(path)[0])]).toEqual([11, [4, 3, 2]]);
});

test('a file that is no save is overwritten only on request', async () => {
  const path = join(scratchFolder(), 'notes.txt');
  writeFileSync(path, 'mine');
  const window = await played(1);
  await window.enter(`save ${path}`, '');
  expect(readFileSync(path, 'utf8')).toBe('mine');
  await window.enter(`save ${path}`, 'overwrite', 'test', `save ${path}`, 'test', `load "${path}"`);
  expect(turnOf(window)).toBe(2);
});

test('restart asks first, and the game left behind can be loaded', async () => {
  const window = await played(3);
  await window.enter('restart', 'yes');
  expect(turnOf(window)).toBe(0);
  await window.enter('load autosave');
  expect(turnOf(window)).toBe(3);
});

test.each(['replace', 'merge'])('a save of RAGS loads by %s', async (mode) => {
  const window = await openWindow(await openGameFile(LIGHTHOUSE));
  const load = vi.spyOn(window.play, 'load');
  await window.enter('Robin', `load ${fixturePath('lighthouse.rsv')}`, mode);
  expect([load.mock.calls[0][1], window.play.update.view.room]).toEqual([mode, 'Kitchen']);
});

test('a variable is exported and imported through the file prompts', async () => {
  const path = join(scratchFolder(), 'gold.rxp');
  const actions = { Export: [['CT_EXPORTVARIABLE', 'gold']], Import: [['CT_IMPORTVARIABLE', 'gold']] };
  const window = await openWindow({ variables: { gold: 7 }, player: { actions } });
  await window.enter('export', path, 'set (variable)gold 0', 'import', `'${path}'`, 'watch (variable)gold');
  expect([existsSync(path), window.rows().at(-2).trim()]).toEqual([true, '(variable)gold = 7']);
  expect(harmlessName('../../.bashrc')).toBe('bashrc.rxp');
});

test("the data folder is the platform's", () => {
  expect(dataFolder({ XDG_DATA_HOME: homedir() }, 'linux')).toBe(join(homedir(), 'tatters'));
  expect(dataFolder({ XDG_DATA_HOME: 'relative' }, 'linux')).toBe(join(homedir(), '.local', 'share', 'tatters'));
  expect(dataFolder({}, 'darwin')).toBe(join(homedir(), 'Library', 'Application Support', 'tatters'));
  expect(dataFolder({ LOCALAPPDATA: 'Local' }, 'win32')).toBe(join('Local', 'tatters'));
});
