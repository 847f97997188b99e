import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.js';
import { fromRoot } from './root.js';

const WORKERS = {
  engine: 'src/host/browser/engine/engine.worker.ts',
  script: 'src/host/browser/script.worker.ts',
  sql: 'src/host/browser/sql.worker.ts',
};

const WASM = {
  'script-wasm': 'node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm',
  'sql-wasm': 'node_modules/sql.js/dist/sql-wasm-browser.wasm',
};

/** Classic scripts, since modules do not load from disk. */
function bundle(options) {
  return build({
    absWorkingDir: fromRoot(),
    outdir: 'dist/web',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'iife',
    platform: 'browser',
    target: 'es2023',
    legalComments: 'none',
    logLevel: 'warning',
    ...options,
  });
}

/** As src/host/site/layout.ts describes. */
function writePart(name, content) {
  const piece = { base64: Buffer.from(content).toString('base64'), count: 1 };
  writeFileSync(fromRoot(`dist/web/parts/${name}.js`), `tattersPart(${JSON.stringify(piece)})`);
}

/** The static site, in `dist/web/`. */
export async function buildWeb() {
  rmSync(fromRoot('dist/web'), { recursive: true, force: true });
  mkdirSync(fromRoot('dist/web/parts'), { recursive: true });
  const [page, workers] = await Promise.all([
    bundle({
      entryPoints: ['src/ui/web/main.tsx', 'src/ui/web/styles/app.css'].map((file) => ({ in: file, out: 'app' })),
      loader: { '.woff2': 'dataurl' },
    }),
    bundle({ entryPoints: WORKERS, write: false }),
  ]);
  for (const { path, contents } of workers.outputFiles) writePart(basename(path, '.js'), contents);
  for (const [name, path] of Object.entries(WASM)) writePart(name, readFileSync(fromRoot(path)));
  const notices = licenceNotices([page.metafile, workers.metafile]);
  writePart('licences', notices);
  writeFileSync(fromRoot('dist/web/licences.txt'), notices);
  copyFileSync(fromRoot('src/ui/web/index.html'), fromRoot('dist/web/index.html'));
}
