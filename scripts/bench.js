import { build } from 'esbuild';
import { fromRoot } from './root.js';

// The benchmark makes its games with the project's own TypeScript, which Node cannot run unbundled.
await build({
  entryPoints: [fromRoot('bench/main.ts')],
  outfile: fromRoot('.cache/bench.js'),
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  logLevel: 'warning',
});
await import('../.cache/bench.js');
