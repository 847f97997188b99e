import { spawn, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { writeXml } from '../../src/formats/xml/write-xml.ts';
import { buildGame } from '../support/build-game.ts';
import { BIN, fixturePath, scratchFolder } from '../support/cli.ts';

export const LIGHTHOUSE = fixturePath('lighthouse.rag');

/** A path in a folder of its own, which goes when the test ends. */
export function scratch(name) {
  return join(scratchFolder(), name);
}

/** Writes the game that `buildGame` makes of `spec` as XML, and gives its path. */
export function gameFile(spec, path = scratch('game.xml')) {
  writeFileSync(path, [...writeXml(buildGame(spec))].join(''));
  return path;
}

export function tatters(args, input = '') {
  return spawnSync(process.execPath, [BIN, ...args], { input, encoding: 'utf8' });
}

/** Runs `tatters serve` until the test ends, and gives its address. */
export function serve(...args) {
  const server = spawn(process.execPath, [BIN, 'serve', '--no-open', '--port', '0', ...args]);
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    let complaint = '';
    server.stderr.on('data', (text) => (complaint += text));
    server.stdout.once('data', (text) => resolve(/http:\S+/.exec(text)![0]));
    server.on('close', () => reject(new Error(complaint)));
  });
}
