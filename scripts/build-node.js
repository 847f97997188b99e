import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.js';
import { fromRoot } from './root.js';

/** What users install stays outside the bundles. The few small packages that every start needs go in. */
function installedPackages() {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  return Object.keys({ ...dependencies, ...optionalDependencies });
}

function bundle(options) {
  const shared = { bundle: true, metafile: true, platform: 'node', target: 'node20', logLevel: 'warning' };
  return build({ absWorkingDir: fromRoot(), external: installedPackages(), ...shared, ...options });
}

/** The library, and each `*.worker.ts` that Node runs. */
function buildModules() {
  const workers = ['src/host/node', 'src/cli'].flatMap((folder) =>
    readdirSync(fromRoot(folder), { recursive: true })
      .filter((file) => file.endsWith('.worker.ts'))
      .map((file) => ({ in: `${folder}/${file}`, out: basename(file, '.ts') })),
  );
  const entryPoints = [{ in: 'src/index.ts', out: 'index' }, ...workers];
  return bundle({ entryPoints, outdir: 'dist/node', splitting: true, format: 'esm' });
}

/** The command, as the one function that bin/launch.js calls. */
async function buildCommand() {
  const result = await bundle({
    entryPoints: ['src/cli/main.ts'],
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'bundleUrl' },
  });
  // A script that is compiled by hand has no `import()` of its own, and is lent the launcher's.
  const code = result.outputFiles[0].text.replace(/\bimport\(/g, 'importModule(');
  const url = "const bundleUrl = require('node:url').pathToFileURL(require.resolve('./cli.cjs')).href;";
  writeFileSync(fromRoot('dist/node/cli.cjs'), `(function (require, importModule) {'use strict';${url}\n${code}})`);
  return result;
}

function warmUp() {
  const inputs = [
    { type: 'answer', text: 'Robin' },
    { type: 'act', on: 'item', name: 'Stone', action: 'Lift' },
    { type: 'act', on: 'item', name: 'Door', action: 'Open' },
    { type: 'go', direction: 'North' },
    { type: 'save', file: fromRoot('dist/warm-up.save') },
  ];
  const command = [fromRoot('scripts/warm-up.js'), 'play', fromRoot('fixtures/lighthouse.rag'), '--json'];
  execFileSync(process.execPath, command, { input: inputs.map((input) => JSON.stringify(input)).join('\n') });
  rmSync(fromRoot('dist/warm-up.save'));
}

/** Everything in `dist/node/`. */
export async function buildNode() {
  rmSync(fromRoot('dist/node'), { recursive: true, force: true });
  const results = [await buildModules(), await buildCommand()];
  writeFileSync(fromRoot('dist/node/licences.txt'), licenceNotices(results.map(({ metafile }) => metafile)));
  warmUp();
}
