import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { writeXml } from '../../src/formats/xml/write-xml.ts';
import { writeAtomically } from '../../src/host/node/atomic-write.ts';
import { writeSqlite } from '../../src/host/node/sqlite-writer.ts';
import { writeZip } from '../../src/host/node/zip-writer.ts';
import { MAX_CONDITION_DEPTH } from '../../src/model/action.ts';
import { buildGame } from '../support/build-game.ts';
import { inProject, scratchFolder } from '../support/cli.ts';
import { plainGame } from '../support/plain-game.ts';
import { arbitraryGame } from './arbitrary-game.ts';
import { open, openPath, refusal, xmlOf } from './support.ts';

const WRITERS = { sqlite: writeSqlite, zip: writeZip, xml: (game, path) => writeAtomically(path, writeXml(game)) };

describe.each(['lighthouse', 'lighthouse-worn', 'lighthouse-legacy', 'ancient'])('%s.rag', (name) => {
  test.each(Object.keys(WRITERS))('is the same game as %s, in the same bytes each time', async (container) => {
    const game = await openPath(inProject(`fixtures/${name}.rag`));
    const [first, second] = ['first', 'second'].map((file) => join(scratchFolder(), file));
    await WRITERS[container](game, first);
    await WRITERS[container](game, second);
    const converted = await openPath(first);
    expect(plainGame(converted)).toEqual(plainGame(game));
    expect(converted.source).toMatchObject({ container, warnings: [] });
    expect(readFileSync(first).equals(readFileSync(second))).toBe(true);
  });
});

test('any game survives XML, which is well-formed and draws no warning', async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryGame, async (game) => {
      const xml = xmlOf(game);
      new SaxesParser().write(xml).close();
      const reread = await open(xml.replaceAll('\n', '\r\n'));
      expect(plainGame(reread)).toEqual(plainGame(game));
      expect(reread.source.warnings).toEqual([]);
    }),
    { numRuns: 150 },
  );
});

test('any game survives a zip', async () => {
  const path = join(scratchFolder(), 'game.zip');
  await fc.assert(
    fc.asyncProperty(arbitraryGame, async (game) => {
      await writeZip(game, path);
      expect(plainGame(await open(readFileSync(path)))).toEqual(plainGame(game));
    }),
    { numRuns: 25 },
  );
});

test('a lone CR or LF is written as a reference, and CR LF as a line end', () => {
  expect(xmlOf(buildGame({ settings: { title: 'a\rb\nc\r\nd' } }))).toContain('<Title>a&#13;b&#10;c\nd</Title>');
});

test('conditions nest to the limit, and no further', async () => {
  let xml = '<Command><CmdType>CT_PAUSEGAME</CmdType></Command>';
  const deeper = (inner) => `<Condition><FailCommands>${inner}</FailCommands></Condition>`;
  const gameOf = (steps) =>
    `<RAGSGAME><Rooms/><Player><Actions><Action><Name>A</Name><PassCommands>${steps}</PassCommands></Action></Actions></Player></RAGSGAME>`;
  for (let depth = 0; depth < MAX_CONDITION_DEPTH; depth++) xml = deeper(xml);
  const reread = await open(xmlOf(await open(gameOf(xml))));
  let depth = 0;
  for (let [step] = reread.player.actions()[0].body().pass; step.kind === 'condition'; [step] = step.fail) depth++;
  expect(depth).toBe(MAX_CONDITION_DEPTH);
  expect(await refusal(open(gameOf(deeper(xml))))).toMatch(/line 1: .*limit of 1000 conditions/);
  expect(await refusal(open(`<RAGSGAME>${'<a>'.repeat(1e6)}`))).toMatch(/nest too deeply/);
});

describe('files of the first release', () => {
  const lighthouse = async () => plainGame(await openPath(inProject('fixtures/lighthouse.rag')));

  test.each(['game-1.xml', 'game-1.zip'])('%s still opens', async (name) => {
    expect(plainGame(await openPath(inProject(`fixtures/frozen/${name}`)))).toEqual(await lighthouse());
  });
});
