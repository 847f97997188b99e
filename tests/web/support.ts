import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { writeXml } from '../../src/formats/xml/write-xml.ts';
import { buildGame, fixture } from '../support/build-game.ts';

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const fixturePath = (name) => fileURLToPath(fixture(name));
export const LIGHTHOUSE = fixturePath('lighthouse.rag');

/** A path in a folder of its own, which goes when the test ends. */
export function scratch(name) {
  const folder = mkdtempSync(join(tmpdir(), 'tatters-web-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

/** Writes the game that `buildGame` makes of `spec` as XML, and gives its path. */
export function gameFile(spec, path = scratch('game.xml')) {
  writeFileSync(path, [...writeXml(buildGame(spec))].join(''));
  return path;
}

export function tatters(args, input = '') {
  return spawnSync(process.execPath, [fromRoot('bin/tatters'), ...args], { input, encoding: 'utf8' });
}

/** Runs `tatters serve` until the test ends, and gives its address. */
export function serve(...args) {
  const server = spawn(process.execPath, [fromRoot('bin/tatters'), 'serve', '--no-open', '--port', '0', ...args]);
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    let complaint = '';
    server.stderr.on('data', (text) => (complaint += text));
    server.stdout.once('data', (text) => resolve(/http:\S+/.exec(text)![0]));
    server.on('close', () => reject(new Error(complaint)));
  });
}
