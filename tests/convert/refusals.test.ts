import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_XML_BYTES, MAX_ZIP_BYTES } from '../../src/formats/limits.ts';
import { openGame } from '../../src/formats/open-game.ts';
import { createNodeHost } from '../../src/host/node/node-host.ts';
import { FileError } from '../../src/model/file-error.ts';
import { plainGame } from '../support/plain-game.ts';
import { fixtureBytes, open, refusal, sourceOf, zipOf } from './support.ts';

const binary = (text) => Buffer.from(text, 'latin1');

function ofVersion3(database) {
  database.writeUInt32LE(0x002dd714, 0x10);
  return database;
}

test.each([
  ['', 'is empty'],
  ['{"format":"tatters-save","version":1}', 'is a Tatters save'],
  [fixtureBytes('lighthouse.rsv'), 'is a RAGS save'],
  [fixtureBytes('lighthouse.rxp'), 'is a variable exported'],
  [fixtureBytes('frozen/mod-1.xml'), 'this is a mod'],
  [fixtureBytes('media/you.png'), 'is a picture'],
  [ofVersion3(fixtureBytes('lighthouse.rag')), 'Compact 3.0 or 3.1 database'],
  [binary('Rar!\x1a\x07\0'), 'is a RAR archive'],
  [binary('7z\xbc\xaf\x27\x1c'), 'is a 7-Zip archive'],
  [binary('MZ\x90\0'), 'is a Windows program'],
  ['\n<!DOCTYPE html><title>404</title>', 'is a web page'],
  [Buffer.from('\ufeff<?xml version="1.0"?>\n<HTML lang="en">', 'utf16le'), 'is a web page'],
  [Buffer.alloc(9000), 'never finished'],
  ['hello', 'is not a RAGS game'],
])('says what a file is: %#', async (content, expected) => {
  expect(await refusal(open(content))).toContain(expected);
});

test.each([
  ['<RAGSGAME>', MAX_XML_BYTES, '256 MB allowed for XML'],
  ['PK\x03\x04', MAX_ZIP_BYTES, '1,024 MB allowed for a zip'],
])('a file past its limit is refused unread: %#', async (start, limit, expected) => {
  expect(await refusal(openGame({ ...sourceOf(start), size: limit + 1 }, createNodeHost()))).toContain(expected);
});

const edit = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom('set', 'set', 'drop', 'repeat', 'end'), fc.nat(255));

function mutated(original, edits) {
  return edits.reduce((bytes, [place, kind, amount]) => {
    const at = place % (bytes.length + 1);
    const rest = {
      set: [Buffer.of(amount), bytes.subarray(at + 1)],
      drop: [bytes.subarray(at + amount)],
      repeat: [bytes.subarray(at, at + amount), bytes.subarray(at)],
      end: [],
    }[kind];
    return Buffer.concat([bytes.subarray(0, at), ...rest]);
  }, original);
}

const asMod = (bytes) => open(fixtureBytes('ancient.rag'), { mods: [sourceOf(bytes)] });

test.each([
  ['XML', () => fixtureBytes('frozen/game-1.xml'), open],
  ["the Designer's XML", () => fixtureBytes('designer-export.xml'), open],
  ['a package', () => fixtureBytes('frozen/game-1.zip'), open],
  ['a small zip', () => zipOf({ 'a/b.xml': fixtureBytes('designer-export.xml') }), open],
  ['a mod', () => fixtureBytes('frozen/mod-1.xml'), asMod],
])('mutations of %s give a game or a refusal', async (_, make, opener) => {
  const original = await make();
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 2 }), async (edits) => {
      try {
        plainGame(await opener(mutated(original, edits)));
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
      }
    }),
    { numRuns: 200 },
  );
});
