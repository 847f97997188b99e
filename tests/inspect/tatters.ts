import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { fixture } from '../support/build-game.ts';

export const fixturePath = (name) => fileURLToPath(fixture(name));

export function tatters(...args) {
  const program = fileURLToPath(new URL('../../bin/tatters', import.meta.url));
  return spawnSync(process.execPath, [program, ...args], { encoding: 'utf8' });
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tatters-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
