import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { checkGame } from '../../src/tools/check/check-game.ts';
import { htmlReport } from '../../src/tools/check/html-report.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath, scratchFolder, tatters } from '../support/cli.ts';

const LIGHTHOUSE = fixturePath('lighthouse.rag');
const FAULTY = fixturePath('faulty.xml');

test('each planted fault is found, and nothing else', () => {
  const { status, stdout } = tatters('check', FAULTY, '--json');
  const { findings } = JSON.parse(stdout).games[0];
  expect(findings.map(({ severity, rule, owner, action, step }) => [severity, rule, owner, action, step])).toEqual([
    ['error', 'missing-variable', '(player)', 'Count sheep', 1],
    ['error', 'throws', '(player)', 'Count aloud', 1],
    ['error', 'missing-variable', '(player)', 'Read the ledger', 1],
    ['error', 'script-syntax', '(player)', 'Reckon', 1],
    ['error', 'unknown-type', '(player)', 'Juggle', 2],
    ['error', 'unknown-type', '(player)', 'Guess', 1],
    ['error', 'missing-character', '(room)Hall', 'Call the butler', 1],
    ['error', 'throws', '(room)Hall', 'Call the butler', 1],
    ['error', 'missing-timer', '(room)Hall', 'Ring the bell', 1],
    ['error', 'missing-media', '(room)Hall', 'Admire the painting', 1],
    ['note', 'quirk', '(room)Study', 'Search the desk', 1],
    ['error', 'missing-item', '(room)Study', 'Search the desk', 3],
    ['error', 'throws', '(room)Study', 'Lift the trapdoor', 1],
    ['error', 'missing-room', '(room)Kitchen', null, null],
    ['error', 'throws', '(room)Kitchen', 'Count the jars', 1],
    ['error', 'missing-action', '(item)Lamp', 'Light', 2],
    ['error', 'missing-room', '(item)Lamp', 'Put away', 1],
    ['warning', 'unreachable-room', '(room)Cellar', null, null],
  ]);
  expect(status).toBe(1);
});

test('the lighthouse is clean', () => {
  expect(tatters('check', LIGHTHOUSE)).toMatchObject({
    status: 0,
    stdout: `${LIGHTHOUSE} (The Dark Lighthouse): clean\n`,
  });
});

function archive() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'deep'));
  const game = readFileSync(LIGHTHOUSE);
  const files = {
    'a-cut.bin': game.subarray(0, 9000),
    'b-empty.rag': '',
    'c.zip': zipSync({ 'one.rag': game, 'two.xml': readFileSync(FAULTY) }),
    'deep/no-extension': game,
    'notes.txt': 'Hello.',
    'other.xml': '<?xml version="1.0"?><notes/>',
    'mod.xml': '<RAGSGAME><Title>Renamed</Title></RAGSGAME>',
    'photos.zip': zipSync({ 'a.png': readFileSync(fixturePath('media/you.png')) }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  for (const name of ['lighthouse.rsv', 'lighthouse.rxp', 'edge.sdf'])
    copyFileSync(fixturePath(name), join(folder, name));
  return folder;
}

const verdicts = ({ stdout }) =>
  JSON.parse(stdout).games.map(
    ({ file, clean, findings }) => `${basename(file)} ${clean ? 'clean' : findings[0].rule}`,
  );

test('a folder is searched by content, past bad games and strangers, and can be sharded', () => {
  const folder = archive();
  const all = [
    'a-cut.bin unreadable',
    'b-empty.rag unreadable',
    'c.zip:one.rag clean',
    'c.zip:two.xml missing-variable',
    'no-extension clean',
  ];
  const whole = tatters('check', folder, '--json');
  expect([whole.status, whole.stderr, verdicts(whole)]).toEqual([1, '', all]);
  const shards = ['1/2', '2/2'].flatMap((shard) => verdicts(tatters('check', folder, '--json', '--shard', shard)));
  expect(shards.sort()).toEqual(all);
});

test('a missing file is misuse, but the others are still checked', () => {
  const { status, stdout, stderr } = tatters('check', 'nothing.rag', LIGHTHOUSE);
  expect([status, stderr]).toEqual([2, 'nothing.rag does not exist.\n']);
  expect(stdout).toContain('clean');
});

test('a folder without games, or a lone file that is no game, is misuse', () => {
  expect(tatters('check', scratchFolder())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no game in'),
  });
  expect(tatters('check', fixturePath('lighthouse.rsv'))).toMatchObject({ status: 2, stdout: '' });
});

test.each([
  ['<notes/>', 2],
  ['<html></html>', 2],
  ['Rar!', 1],
  ['\0\0\0', 1],
  ['<RAGSGAME><Player/><Rooms/><Title', 1],
])('a lone file of %j exits with %i, whatever its name says', (content, status) => {
  const path = join(scratchFolder(), 'not a game.rag');
  writeFileSync(path, content);
  expect(tatters('check', path).status).toBe(status);
});

test.each(['<html></html>', '<RAGSGAME><Title'])('the mod %j is misuse, and no fault of the game', (content) => {
  const mod = join(scratchFolder(), 'mod.xml');
  writeFileSync(mod, content);
  const stderr = expect.stringContaining(mod);
  expect(tatters('check', LIGHTHOUSE, '--mod', mod)).toMatchObject({ status: 2, stdout: '', stderr });
});

test('the report replaces an older one, but never a game', () => {
  const folder = scratchFolder();
  const [report, game] = [join(folder, 'report.html'), join(folder, 'game.html')];
  writeFileSync(report, htmlReport([]));
  copyFileSync(LIGHTHOUSE, game);
  expect(tatters('check', FAULTY, '--html', game)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('never writes over'),
  });
  expect(readFileSync(game).equals(readFileSync(LIGHTHOUSE))).toBe(true);
  expect(tatters('check', FAULTY, '--html', report).stdout).toContain(
    'at (item)Lamp.actions.Light, step 2: switch action Snuff',
  );
  expect(readFileSync(report, 'utf8')).toContain('The Crooked House');
});

test("a game's text stays text in the report", () => {
  const markup = '</code><img src=x>';
  const steps = [['CT_EXECUTETIMER', markup], `[Chapter 1]${markup}`];
  const findings = checkGame(buildGame({ player: { actions: { [markup]: steps } } }));
  const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)];
  const nodes = all(parse(htmlReport([{ file: markup, title: markup, findings }])));
  expect(nodes.filter(({ nodeName }) => nodeName === 'img')).toEqual([]);
  expect(nodes.map(({ value }) => value)).toContain(markup);
});
