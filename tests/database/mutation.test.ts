import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedXml } from '../../src/formats/action-xml/element.ts';
import { readStoredAction } from '../../src/formats/action-xml/stored-action.ts';
import { actionElement } from '../../src/formats/action-xml/write-action.ts';
import { mediaTypeOf } from '../../src/formats/media-type.ts';
import { SCHEMA } from '../../src/formats/tables/schema.ts';
import { FileError } from '../../src/model/file-error.ts';
import { buildGame } from '../support/build-game.ts';
import { plainGame } from '../support/plain-game.ts';
import { PAGE, sealPage, unsealPage } from '../support/sqlce-pages.ts';
import { writeSqlCe } from '../support/write-sqlce.ts';
import { fixtureBytes, host, open, rowsOf, scratch } from './helpers.ts';

// MUTATIONS=n makes a longer run.
const numRuns = Number(process.env.MUTATIONS ?? 150);
const anyOf = (max) => fc.noBias(fc.nat(max));
/** A page's structure lies at its two ends. */
const offset = fc.oneof(
  anyOf(PAGE - 1),
  anyOf(127),
  anyOf(511),
  anyOf(63).map((back) => PAGE - 1 - back),
);
const edit = fc.tuple(offset, fc.oneof(anyOf(255), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)));
const mutations = fc.array(fc.tuple(anyOf(999), fc.array(edit, { minLength: 1, maxLength: 4 })), {
  minLength: 1,
  maxLength: 3,
});

function mutated(original, pages, lock) {
  const bytes = Buffer.from(original);
  for (const [number, edits] of pages) {
    const page = bytes.subarray((number % (bytes.length / PAGE)) * PAGE).subarray(0, PAGE);
    if (lock) unsealPage(page, lock);
    for (const [at, byte] of edits) page[at] = byte;
    if (lock) sealPage(page, lock);
  }
  return bytes;
}

/** The result, or undefined after a clean refusal. */
async function orRefusal(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    expect(error.message).toContain('game.rag');
  }
}

async function readEverything(game) {
  for (const owner of [game.player, ...game.rooms, ...game.items, ...game.characters, ...game.timers]) {
    for (const action of (await orRefusal(owner.actions)) ?? []) await orRefusal(action.body);
  }
  for (const media of game.media) await orRefusal(() => [mediaTypeOf(media), media.group, media.read()]);
  for (const { name } of SCHEMA) await orRefusal(() => rowsOf(game.source.tables, name));
}

/** Checks that no mutant crashes, and that the mutations are neither all harmless nor all fatal. */
async function survives(fileOf, inspect = readEverything) {
  const outcomes = new Set();
  const property = fc.asyncProperty(mutations, async (pages) => {
    const game = await orRefusal(() => open(fileOf(pages)));
    outcomes.add(game ? 'opened' : 'refused');
    if (game) await inspect(game);
    game?.source.close();
  });
  await fc.assert(property, { numRuns, endOnFailure: true });
  expect(outcomes.size).toBe(2);
}

test('a changed .rag is refused or read correctly, never misread', async () => {
  const original = fixtureBytes('lighthouse.rag');
  const expected = plainGame(await open(original));
  await survives(
    (pages) => mutated(original, pages),
    async (game) => expect((await orRefusal(() => plainGame(game))) ?? expected).toEqual(expected),
  );
});

test('a changed .rag with repaired checksums gives a game or a refusal', async () => {
  const original = fixtureBytes('lighthouse-worn.rag');
  await survives((pages) => mutated(original, pages, { cipher: 'aes', password: 'DBPassword' }));
});

test('so does one that is full of chains', async () => {
  const path = scratch('game.rag');
  writeSqlCe(path, (await open(fixtureBytes('lighthouse.rag'))).source.tables, { cipher: 'none', pieceLength: 40 });
  const original = readFileSync(path);
  await survives((pages) => mutated(original, pages, { cipher: 'none' }));
});

test('a changed SQLite file gives a game or a refusal', async () => {
  const original = fixtureBytes('frozen/game-1.sqlite');
  const path = scratch('game.rag');
  await survives((pages) => (writeFileSync(path, mutated(original, pages)), path));
});

test('changed action XML gives an action or a refusal', async () => {
  const [action] = buildGame({ do: [{ if: ['CT_Loop_Rooms'], then: ['a]]>b'], else: ['c'] }] }).player.actions();
  const original = storedXml(actionElement(action));
  const insert = fc.constantFrom('', '<', '>', '</', '/>', ']]>', '<![CDATA[', '<!--', '<?', '&#', '\0', '<Condition>');
  const store = { fileName: 'game.rag', codecs: host.codecs, numbering: 2 };
  const property = fc.asyncProperty(fc.array(fc.tuple(anyOf(original.length), anyOf(30), insert)), async (edits) => {
    const xml = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), original);
    const body = await orRefusal(() => readStoredAction(() => xml, 'the player', store).body());
    expect(body?.pass ?? []).toBeInstanceOf(Array);
  });
  await fc.assert(property, { numRuns: numRuns * 5 });
});
