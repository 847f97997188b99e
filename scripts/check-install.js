// Installs the package outside the checkout, from a tarball and from a git URL, and uses it there. It needs the registry.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from './root.js';

const scratch = mkdtempSync(join(tmpdir(), 'tatters install '));
const game = fromRoot('fixtures/lighthouse.rag');

function npm(cwd, ...args) {
  // A shell finds npm.cmd on Windows.
  const { status, stdout, stderr } = spawnSync(`npm "${args.join('" "')}"`, { cwd, shell: true, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

/** Gives the new project's folder, and the arguments that start its `tatters`. */
function install(name, ...args) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  npm(folder, 'install', ...args);
  return { folder, command: join(folder, 'node_modules', 'tatters', 'bin', 'tatters') };
}

function node({ folder }, args, input = '') {
  const env = { ...process.env, XDG_DATA_HOME: folder };
  return spawnSync(process.execPath, args, { cwd: folder, env, input, encoding: 'utf8' });
}

async function checkServes({ command }) {
  const server = spawn(process.execPath, [command, 'serve', game, '--no-open', '--port', '0']);
  try {
    const [address] = /http:\S+\//.exec(String(await once(server.stdout, 'data')));
    assert.match(await (await fetch(address)).text(), /<title>/);
  } finally {
    server.kill();
  }
}

async function checkCommands(project) {
  const { folder, command } = project;
  assert.match(npm(folder, 'exec', '--no', '--', 'tatters', 'info', game), /The Dark Lighthouse/);
  assert.match(node(project, [command, game], 'Robin\ncount score\n').stdout, /Score 0: you are a visitor\./);
  assert.equal(node(project, [command, 'export', game, 'game.html']).status, 0);
  assert.ok(existsSync(join(folder, 'game.html')));
  await checkServes(project);
}

function checkLibrary(project) {
  const typed = `import { openGame, type Update } from 'tatters';
    const port = await (await openGame(${JSON.stringify(game)})).start({ seed: 1 });
    const update: Update = await port.send({ type: 'answer', text: 'Robin' });
    // @ts-expect-error: the types are real, so they know that there is no such input
    await port.send({ type: 'fly' });
    console.log(update.view.room);`;
  writeFileSync(join(project.folder, 'typed.ts'), typed);
  const tsc = [fromRoot('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'typed.ts'];
  assert.equal(node(project, tsc).stdout, '');
  assert.equal(node(project, ['typed.js']).stdout, 'Shore\n');
}

try {
  const tarball = join(scratch, npm(fromRoot(), 'pack', '--silent', '--pack-destination', scratch));
  const withoutSqlite = install('from a tarball', '--omit=optional', tarball);
  await checkCommands(withoutSqlite);
  checkLibrary(withoutSqlite);
  const { status, stderr } = node(withoutSqlite, [withoutSqlite.command, 'convert', game, 'game.sqlite']);
  assert.equal(status, 2);
  assert.match(stderr, /^[^\n]*needs the package better-sqlite3[^\n]*\n$/);
  console.log('From a tarball, without SQLite: plays, serves, exports, and has types.');

  await checkCommands(install('from git', '--omit=optional', `git+${pathToFileURL(fromRoot()).href.slice(0, -1)}`));
  console.log('From a git URL: plays, serves and exports.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
