import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ScriptFolder } from '../../src/cli/explore/script-folder.ts';
import { packagePath } from '../../src/host/node/package-path.ts';
import { folderWith } from '../playthrough/support.ts';
import { tattersIn } from '../support/cli.ts';

function explore(name, ...args) {
  const folder = folderWith();
  const { status, stdout } = tattersIn(folder, 'explore', packagePath('fixtures', name), '--json', ...args);
  const report = JSON.parse(stdout);
  const textsOf = (kind) => report.findings.filter((finding) => finding.kind === kind).map(({ text }) => text);
  return { folder, status, report, textsOf };
}

const containing = (...texts) => texts.map((text) => expect.stringContaining(text));

test('with its defaults it reaches both endings of the lighthouse, and finds no fault', () => {
  const { status, report, textsOf } = explore('lighthouse.rag');
  expect(textsOf('ending').sort()).toEqual(containing('Well done', 'Too late'));
  expect([status, ...Object.values(report.coverage).flatMap(({ missed }) => missed)]).toEqual([0]);
});

test('it finds the planted faults alike on any number of threads, and its scripts replay', () => {
  const { folder, status, report, textsOf } = explore('pitfalls.xml', '--turns=4500', '--jobs=3');
  expect(textsOf('error').sort()).toEqual(containing('"Knock"', '"Wheel"'));
  expect(['hang', 'dead-end', 'ending'].flatMap(textsOf)).toEqual(containing('"Echo"', '"Pit"', 'biscuits'));
  expect(Math.max(...report.findings.map(({ inputs }) => inputs))).toBe(4);
  expect(status).toBe(1);
  expect(explore('pitfalls.xml', '--turns=4500', '--jobs=1').report).toEqual(report);
  expect(tattersIn(folder, 'test', '.').stdout).toContain(`\n${report.findings.length} passed in`);
});

test('it meets every command that must throw in the faulty game, and says what it missed', () => {
  const { report, textsOf } = explore('faulty.xml', '--turns=500');
  const actions = textsOf('error').map((text) => /action "(.*?)"/.exec(text)[1]);
  const planted = 'Call the butler, Count aloud, Count the jars, Guess, Juggle, Lift the trapdoor, Reckon';
  expect(actions.sort().join(', ')).toBe(planted);
  expect(textsOf('quirk')).toContain('unknown-comparison-passes');
  expect(report.coverage.rooms).toEqual({ reached: 3, total: 4, missed: ['Cellar'] });
});

test('only its own unedited scripts are replaced or removed', async () => {
  const out = folderWith({ 'g.error-1.playthrough': 'mine' });
  const write = (game, ...scripts) =>
    new ScriptFolder(game, out).write(scripts.map((script) => ({ kind: 'error', script })));
  await write('other.rag', 'other');
  const [edited] = await write('g.rag', 'a', 'b', 'c');
  appendFileSync(edited, ' edited');
  await write('g.rag', 'new');
  const lastLines = readdirSync(out).map((name) => readFileSync(join(out, name), 'utf8').split('\n').at(-1));
  expect(lastLines).toEqual(['mine', 'a edited', 'new', 'other']);
});
