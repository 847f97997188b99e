import { spawnSync } from 'node:child_process';
import { fromRoot } from './root.js';

/** Runs `npm ci` in the project, whatever the npm that called this was told. */
export function install(flags = '') {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix|omit)$/i.test(name)),
  );
  // A shell finds npm.cmd on Windows. Standard input and output stay free for the game.
  const { status } = spawnSync(`npm ci --include=dev ${flags}`, {
    cwd: fromRoot(),
    env,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}
