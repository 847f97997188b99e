import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import ts from 'typescript';
import { fromRoot } from './root.js';

const RELATIVE_IMPORT = /(?<=from ')(\.[^']*)\.ts(?=')/g;

/** The declarations of `src/index.ts` and of what they mention, and no others, in `dist/types/`. */
export function buildTypes() {
  rmSync(fromRoot('dist/types'), { recursive: true, force: true });
  const files = new Set(['index.ts']);
  for (const fileName of files) {
    const { outputText } = ts.transpileDeclaration(readFileSync(fromRoot(`src/${fileName}`), 'utf8'), { fileName });
    for (const [path] of outputText.matchAll(RELATIVE_IMPORT)) files.add(posix.join(posix.dirname(fileName), path));
    const out = fromRoot(`dist/types/${fileName.replace(/\.ts$/, '.d.ts')}`);
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, outputText.replace(RELATIVE_IMPORT, '$1.js'));
  }
}
