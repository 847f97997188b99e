import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../src/host/node/atomic-write.ts';
import { openFileSource } from '../../src/host/node/file-source.ts';
import { fixtureBytes, host, scratch } from './helpers.ts';

function fileWith(content, name = 'file') {
  const path = scratch(name);
  fs.writeFileSync(path, content);
  return path;
}

const contentOf = (path) => fs.readFileSync(path, 'utf8');
const onWindows = process.platform === 'win32';

describe('openFileSource', () => {
  test('reads any part, and less only at the end', () => {
    const source = openFileSource(fileWith('abcdef'));
    const parts = [source.read(1, 2), source.read(4, 2 ** 40), source.read(9, 1)];
    source.close();
    expect(parts.map((part) => Buffer.from(part).toString())).toEqual(['bc', 'ef', '']);
    expect(() => source.read(0, 1)).toThrow('has been closed');
  });

  test('says what is wrong with a path', () => {
    const missing = scratch('missing.rag');
    expect(() => openFileSource(missing)).toThrow(`${missing} does not exist.`);
    expect(() => openFileSource(dirname(missing))).toThrow('folder');
    expect(() => openFileSource('a\0b')).toThrow('cannot be read: its name has a NUL character.');
  });

  test.skipIf(onWindows)('reaches files beside the game, and none outside its folder', () => {
    const [game, outside] = [fileWith('game'), fileWith('private')];
    fs.mkdirSync(join(dirname(game), 'media'));
    fs.writeFileSync(join(dirname(game), 'media', '..a.png'), 'picture');
    fs.symlinkSync(outside, join(dirname(game), 'link'));
    const source = openFileSource(game);
    expect(source.beside('media/..a.png').size).toBe(7);
    for (const path of [outside, `../..${outside}`, 'link', 'media', 'missing', '\0']) {
      expect(source.beside(path)).toBeUndefined();
    }
  });
});

describe('writeAtomically', () => {
  async function* chunks() {
    yield* ['n', Buffer.from('ew')];
  }

  test.each([['new'], [Buffer.from('new')], [chunks()], [(path) => fs.writeFileSync(path, 'new')]])(
    'replaces a file with content of kind %#',
    async (content) => {
      const path = fileWith('old');
      await writeAtomically(path, content);
      expect([contentOf(path), fs.readdirSync(dirname(path))]).toEqual(['new', ['file']]);
    },
  );

  test('a failure leaves the old file and nothing else', async () => {
    const path = fileWith('old');
    function* broken() {
      yield 'half';
      throw new Error('broken');
    }
    await expect(writeAtomically(path, broken())).rejects.toThrow('broken');
    expect([contentOf(path), fs.readdirSync(dirname(path))]).toEqual(['old', ['file']]);
    expect(process.listenerCount('SIGHUP')).toBe(0);
  });

  test.skipIf(onWindows)('Ctrl-C leaves nothing, and still ends the process', async () => {
    const [script, path] = [scratch('write.mjs'), scratch('out')];
    const { build } = await import('esbuild');
    const contents = `import { writeAtomically } from '../../src/host/node/atomic-write.ts';
      await writeAtomically(process.argv[2], () => new Promise((done) => (console.log(), setTimeout(done, 30_000))));`;
    const stdin = { contents, resolveDir: import.meta.dirname };
    await build({ stdin, outfile: script, bundle: true, format: 'esm', platform: 'node' });
    const child = spawn(process.execPath, [script, path]);
    child.stdout.once('data', () => child.kill('SIGINT'));
    const signal = await new Promise((resolve) => child.on('exit', (_, name) => resolve(name)));
    expect([signal, fs.readdirSync(dirname(path))]).toEqual(['SIGINT', []]);
  });

  test.skipIf(onWindows)('writes through a link and keeps the permissions', async () => {
    const [path, link] = [fileWith('old'), scratch('link')];
    fs.chmodSync(path, 0o600);
    fs.symlinkSync(path, link);
    await writeAtomically(link, 'new');
    expect([contentOf(path), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o600]);
  });

  test('says what is wrong with a path', async () => {
    const path = join(scratch('missing'), 'file');
    await expect(writeAtomically(path, '')).rejects.toThrow(`${path} cannot be written: its folder does not exist.`);
    await expect(writeAtomically(dirname(scratch('x')), '')).rejects.toThrow('cannot be written: it is a folder.');
  });
});

describe('the files of a host', () => {
  test('a save is written, read and written again', async () => {
    const path = scratch('save');
    for (const byte of [1, 2]) {
      await host.files.write(path, Uint8Array.of(byte));
      expect(await host.files.read(path)).toEqual(Uint8Array.of(byte));
    }
  });

  test('an exported variable can be replaced', async () => {
    const path = fileWith(fixtureBytes('lighthouse.rxp'));
    await host.files.write(path, Buffer.from('new'));
    expect(contentOf(path)).toBe('new');
  });

  test('a huge file is refused unread', async () => {
    const path = fileWith('');
    fs.truncateSync(path, 512 * 2 ** 20 + 1);
    await expect(host.files.read(path)).rejects.toThrow('the limit is 512 MB');
  });

  test('a file that was opened as a game or mod is safe under any name', async () => {
    const [path, alias] = [fileWith('mod'), scratch('alias')];
    fs.linkSync(path, alias);
    openFileSource(path).close();
    await expect(host.files.write(alias, Buffer.from('save'))).rejects.toThrow('never writes over a game');
    expect(contentOf(alias)).toBe('mod');
  });

  test('a file that only has the number of a game that was since replaced can be written', async () => {
    const [path, heir] = [fileWith('first edition'), scratch('heir')];
    openFileSource(path).close();
    // A rename is the one sure way to hand a file's number on.
    fs.renameSync(path, heir);
    fs.writeFileSync(path, 'second edition');
    await host.files.write(heir, Buffer.from('save'));
    expect(contentOf(heir)).toBe('save');
  });

  test.each(
    [
      ...['lighthouse.rag', 'lighthouse-legacy.rag', 'ancient.rag', 'frozen/game-1.sqlite'].map(fixtureBytes),
      Buffer.from('PK\x03\x04'),
      Buffer.from('\ufeff<?xml version="1.0"?>\r\n<RAGSGAME/>', 'utf16le'),
    ].map((bytes) => [bytes]),
  )('a game that is not open is safe too (%#)', async (bytes) => {
    const path = fileWith(bytes);
    await expect(host.files.write(path, Buffer.from('save'))).rejects.toThrow('looks like a game');
    expect(fs.readFileSync(path).equals(bytes)).toBe(true);
  });
});
