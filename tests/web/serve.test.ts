import { spawnSync } from 'node:child_process';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { LIGHTHOUSE, serve, tatters } from './support.ts';

function ask(address, path, options = {}) {
  return new Promise((resolve, reject) => {
    request(address, { path, ...options }, async (response) => {
      resolve({ status: response.statusCode, headers: response.headers, body: (await response.toArray()).join('') });
    })
      .on('error', reject)
      .end();
  });
}

test('it serves the app and the game on loopback, and nothing else', async () => {
  const address = await serve(LIGHTHOUSE);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const statusOf = async (path, options) => (await ask(address, path, options)).status;
  for (const path of ['/', '/?from=bookmark', '/app.js', '/licences.txt', '/parts/game.js', '/parts/media-5.js']) {
    expect(await statusOf(path), path).toBe(200);
  }
  const others = [
    '/lighthouse.rag',
    '/../../package.json',
    '/parts/../../node/cli.js',
    '/%2e%2e/node/cli.js',
    '/parts/',
  ];
  for (const path of [...others, '/parts/media-6.js', '/parts/game.1.js', '/parts/constructor.js', '/changes', '/%']) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await statusOf('/', { method: 'POST' })).toBe(405);
  expect((await ask(address, '/parts/game.js')).headers['cross-origin-resource-policy']).toBe('same-origin');
});

test('it answers only requests for its own name, from its own page', async () => {
  const address = await serve(LIGHTHOUSE);
  const { host, port } = new URL(address);
  const statusWith = async (headers) => (await ask(address, '/parts/game.js', { headers })).status;
  expect(await statusWith({ host: `localhost:${port}` })).toBe(200);
  expect(await statusWith({ origin: `http://${host}` })).toBe(200);
  expect(await statusWith({ host: `other.example:${port}` })).toBe(403);
  expect(await statusWith({ host: 'localhost' })).toBe(403);
  expect(await statusWith({ origin: 'http://other.example' })).toBe(403);
  expect(await statusWith({ origin: 'null' })).toBe(403);
  expect(await statusWith({ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'script' })).toBe(403);
});

test('a port that is taken, a missing game and misused flags each get a sentence', async () => {
  const { port } = new URL(await serve());
  const refusal = (...args) => {
    const { status, stderr } = tatters(['serve', '--no-open', '--port', port, ...args]);
    return `${status} ${stderr}`;
  };
  expect(refusal()).toMatch(new RegExp(`^2 Port ${port} is taken.*--port\\.\n$`));
  expect(refusal('nowhere.rag')).toBe('2 nowhere.rag does not exist.\n');
  expect(refusal('--watch')).toMatch(/^2 .*need a game/);
  expect(refusal('--port', '70000')).toMatch(/^2 .*from 0 to 65535/);
});

test('npm start plays in the terminal without a display, serves with one, and passes arguments on', () => {
  const start = (display, ...args) =>
    spawnSync(process.execPath, [inProject('scripts/start.js'), ...args], {
      env: { ...process.env, DISPLAY: display, WAYLAND_DISPLAY: '', SSH_CONNECTION: 'remote' },
      input: '',
      encoding: 'utf8',
    }).stdout;
  expect(start('', '--help')).toContain('Usage: tatters play');
  expect(start(':0', '--help')).toContain('Usage: tatters serve');
  expect(JSON.parse(start(':0', '--json')).prompt.type).toBe('text');
});
