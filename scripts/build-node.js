import { readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { fromRoot } from './root.js';

/** The command, the library, and each `*.worker.ts` that Node runs, as `dist/node/NAME.js`. */
export async function buildNode() {
  const workers = ['src/host/node', 'src/cli'].flatMap((folder) =>
    readdirSync(fromRoot(folder), { recursive: true })
      .filter((file) => file.endsWith('.worker.ts'))
      .map((file) => ({ in: `${folder}/${file}`, out: basename(file, '.ts') })),
  );
  rmSync(fromRoot('dist/node'), { recursive: true, force: true });
  await build({
    absWorkingDir: fromRoot(),
    entryPoints: [{ in: 'src/cli/main.ts', out: 'cli' }, { in: 'src/index.ts', out: 'index' }, ...workers],
    outdir: 'dist/node',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
  });
}
