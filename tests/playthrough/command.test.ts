import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'junit2json';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/host/node/package-path.ts';
import { tattersIn } from '../support/cli.ts';
import { folderWith, HEAD } from './support.ts';

const action = (name, steps) => `<Action><Name>${name}</Name><PassCommands>${steps}</PassCommands></Action>`;
const GAME = `<RAGSGAME version="1"><Title>T</Title><Player><StartingRoom>Hall</StartingRoom><Actions>
  ${action('Sing', '<Command><CmdType>CT_DISPLAYTEXT</CmdType><CommandText>Là &lt;la&gt; &amp; ]]&gt;</CommandText></Command>')}
  ${action('Spin', '<Command><CmdType>CT_JAVA_SET_RAGS</CmdType><CommandText>for (;;);</CommandText></Command>')}
  </Actions></Player><Rooms><Room><Name>Hall</Name></Room></Rooms></RAGSGAME>`;
const GOOD = `${HEAD}> player: Sing\n| Player - Sing\n| Là <la> & ]]>\n`;
const BAD = GOOD.replace('Là', 'Lo');
const VARIED = `${HEAD}vary seed: 1..5\n`;

const project = (files) => folderWith({ 'game.xml': GAME, ...files });
const read = (folder, name, encoding = 'utf8') => readFileSync(join(folder, name), encoding);

test("the project's walkthroughs and the frozen script pass", () => {
  const { status, stdout } = tattersIn(packagePath(), 'test', 'walkthroughs', 'fixtures/frozen', '--json');
  const { results } = JSON.parse(stdout);
  expect(results.filter((result) => result.status !== 'passed')).toEqual([]);
  expect(new Set(results.map(({ script }) => script)).size).toBe(readdirSync(packagePath('walkthroughs')).length + 1);
  expect(status).toBe(0);
});

test('what play --record writes passes, from any folder', () => {
  const folder = project({ 'out/keep': '' });
  const inputs = '{"type":"act","on":"player","action":"Sing"}\n{"type":"undo"}\n';
  const args = [packagePath('bin', 'tatters'), 'play', 'game.xml', '--json', '--record', 'out/a.txt'];
  spawnSync(process.execPath, args, { cwd: folder, input: inputs });
  expect(read(folder, 'out/a.txt')).toContain('> player: Sing\n| Player - Sing\n');
  expect(tattersIn(join(folder, 'out'), 'test', '.').stdout).toContain('1 passed');
});

test('a difference is shown by line, and --update keeps the encoding', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', ' \r\n')}`, 'utf16le');
  const folder = project({ a: utf16(BAD) });
  const { status, stdout } = tattersIn(folder, 'test', 'a');
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/a:3: The output differs.*\n.*\n +5 - \| Lo.*\n +\+ \| Là/),
  ]);
  expect(tattersIn(folder, 'test', 'a', '--update').status).toBe(0);
  expect(read(folder, 'a', 'utf16le')).toBe(utf16(GOOD).toString('utf16le').replace(']]> ', ']]>'));
});

test('a script in Windows-1252 is read, but never rewritten', () => {
  const folder = project({ a: Buffer.from(GOOD, 'latin1'), b: Buffer.from(`${BAD}# é`, 'latin1') });
  expect(tattersIn(folder, 'test', 'a', 'b', '--update').stdout).toMatch(/^ok +a\nERROR +b\n.*save it as UTF-8/);
  expect(read(folder, 'b', 'latin1')).toBe(`${BAD}# é`);
});

test('--timeout stops a script, and the next still runs', () => {
  const folder = project({ a: HEAD + '> player: Spin\nerror\n'.repeat(2000), b: HEAD });
  const { results } = JSON.parse(tattersIn(folder, 'test', 'a', 'b', '--timeout=2', '--jobs=1', '--json').stdout);
  expect(results.map(({ failures }) => failures[0]?.message)).toEqual(['Timed out after 2 s.', undefined]);
});

test('real parsers read both XML reports, whatever the texts hold', async () => {
  const odd = `${HEAD}vary x: "\\u0001\\uffff<"\n> player: Sing\nhas: {x}\n`;
  const folder = project({ 'a&.playthrough': GOOD, 'b.playthrough': BAD, 'c.playthrough': odd, 'd.playthrough': '?' });
  const { status, stdout } = tattersIn(folder, 'test', '.', '--reporters=console,xml,junit', '--out', 'reports');
  expect([status, stdout]).toEqual([2, expect.stringContaining('1 passed, 2 failed, 1 could not run')]);
  const junit = await parse(read(folder, 'reports/junit.xml'));
  expect(junit).toMatchObject({ tests: 4, failures: 2, errors: 1 });
  expect(junit.testsuite[0].testcase[0].name).toBe('a&.playthrough');
  expect(junit.testsuite[1].testcase[0].failure[0].inner).toContain('+ | Là <la> & ]]>');
  const statuses = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => name === 'run' && statuses.push(attributes.status));
  for (const name of ['junit.xml', 'report.xml']) parser.write(read(folder, `reports/${name}`)).close();
  expect(statuses).toEqual(['passed', 'failed', 'failed', 'error']);
});

test('a report replaces an earlier one, but no game or script', () => {
  const folder = project({ a: GOOD, 'old.xml': '<?xml version="1.0"?>\n<testsuites/>' });
  const statusFor = (out) => tattersIn(folder, 'test', 'a', '--reporters', 'junit', '--out', out).status;
  expect(['old.xml', 'game.xml', 'a'].map(statusFor)).toEqual([0, 2, 2]);
  expect([read(folder, 'game.xml'), read(folder, 'a')]).toEqual([GAME, GOOD]);
});

test('a plugin adds a reporter, and listeners that run by priority', () => {
  const folder = project({
    a: GOOD,
    'mine.mjs': `export default (tatters) => {
      tatters.addListener({ result: () => console.log('low') }, -1);
      tatters.addReporter('brief', (write) => ({ result: ({ status }) => write(status + '\\n') }));
      tatters.addListener({ result: async () => console.log(await 'high') }, 5);
    };`,
    'broken.mjs': 'export default (tatters) => tatters.addListener({ start() { throw new Error("oh") } });',
  });
  expect(tattersIn(folder, 'test', 'a', '--plugin=mine.mjs', '--reporters=brief').stdout).toBe('high\npassed\nlow\n');
  const { stdout } = tattersIn(folder, 'test', '--plugin=mine.mjs', '--list-reporters');
  expect(stdout.match(/^\w+/gm)).toEqual(['console', 'xml', 'junit', 'json', 'brief']);
  const broken = tattersIn(folder, 'test', 'a', '--plugin=broken.mjs');
  expect([broken.status, broken.stderr]).toEqual([2, 'The plugin broken.mjs failed: oh\n']);
});

test('flags win over the config file, and shards share out the runs', () => {
  const config = JSON.stringify({ scripts: '../a', 'num-variations': 2, dryRun: true });
  const folder = project({ a: VARIED, 'ci/c.json': config });
  const seeds = (...args) =>
    tattersIn(folder, 'test', '--config=ci/c.json', ...args)
      .stdout.match(/\d/g)
      .join('');
  expect(seeds()).toBe('12');
  expect(['1/2', '2/2'].map((shard) => seeds('--num-variations=9', '--shard', shard))).toEqual(['135', '24']);
});

test.each([
  [['none'], 'none does not exist.'],
  [['a', '--reporters=tap'], 'There is no reporter "tap"'],
  [['a', '--config=c.json'], 'c.json has a mistake in "timeuot". There is no such option. Did you mean timeout?'],
  [['lost'], 'lost:2: gone.xml does not exist.'],
])('%j is misuse', (args, message) => {
  const folder = project({ a: GOOD, lost: HEAD.replace('game.xml', 'gone.xml'), 'c.json': '{"timeuot": 1}' });
  const { status, stdout, stderr } = tattersIn(folder, 'test', ...args);
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a mod that matches nothing is reported, once for all runs', () => {
  const folder = project({
    a: `${HEAD}mod: mod.xml\nvary seed: 1..3\n`,
    'mod.xml': '<RAGSGAME><Objects><Object mod="remove"><Name>Kite</Name></Object></Objects></RAGSGAME>',
  });
  const stderr = 'mod.xml, line 1: there is no item "Kite" to remove.\n';
  expect(tattersIn(folder, 'test', 'a')).toMatchObject({ status: 0, stderr });
});
