import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from './root.js';

const STAMP = fromRoot('dist/.built-from');

function digestOfSources() {
  const hash = createHash('sha1')
    .update(process.version)
    .update(readFileSync(fromRoot('package.json')));
  for (const folder of [fromRoot('src'), fromRoot('scripts')]) {
    for (const file of readdirSync(folder, { recursive: true }).sort()) {
      const path = join(folder, file);
      if (statSync(path).isFile()) hash.update(file).update(readFileSync(path));
    }
  }
  return hash.digest('hex');
}

export function markBuilt() {
  writeFileSync(STAMP, digestOfSources());
}

export function isBuilt() {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digestOfSources();
}

export function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    existsSync(fromRoot(`node_modules/${name}`)),
  );
}
