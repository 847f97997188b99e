import { spawnSync } from 'node:child_process';
import { isBuilt, isInstalled } from './freshness.js';
import { fromRoot } from './root.js';

if (!isInstalled()) {
  console.error('Installing what Tatters needs. Where SQLite has to be compiled, this takes a few minutes.');
  // A shell finds npm.cmd on Windows. Standard input and output stay free for the game.
  const { status } = spawnSync('npm ci --include=dev', { cwd: fromRoot(), shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
if (!isBuilt()) await import('./build.js');
