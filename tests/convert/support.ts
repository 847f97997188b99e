import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { expect, onTestFinished } from 'vitest';
import { sourceOfBytes } from '../../src/formats/bytes-source.ts';
import { openGame } from '../../src/formats/open-game.ts';
import { writeXml } from '../../src/formats/xml/write-xml.ts';
import { openFileSource } from '../../src/host/node/file-source.ts';
import { createNodeHost } from '../../src/host/node/node-host.ts';
import { FileError } from '../../src/model/file-error.ts';
import { fixturePath } from '../support/cli.ts';

const host = createNodeHost();

export const fixtureBytes = (name) => readFileSync(fixturePath(name));
export const sourceOf = (content, name = 'case') => sourceOfBytes(name, new Uint8Array(Buffer.from(content)));
export const open = (content, options?) => openGame(sourceOf(content), host, options);
export const xmlOf = (game) => [...writeXml(game)].join('');

export async function openPath(path, options?) {
  const game = await openGame(openFileSource(path), host, options);
  onTestFinished(game.source.close);
  return game;
}

/** A game of one room, `Hall`. `body` starts on line 2. */
export function gameXml(body = '', hall = '') {
  return `<RAGSGAME><Player/><Rooms><Room><Name>Hall</Name>${hall}</Room></Rooms>\n${body}\n</RAGSGAME>`;
}

export function zipOf(files, options = {}) {
  const zip = new JSZip();
  for (const [path, content] of Object.entries(files)) zip.file(path, content, { date: new Date(0) });
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', ...options });
}

/** The sentence with which something is refused. */
export async function refusal(opening) {
  const error = await opening.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(FileError);
  return error.message;
}
