import { type BigIntStats, closeSync, constants, fstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { FileError } from '../../model/file-error.ts';
import type { ByteSource } from '../../model/host.ts';
import { codeOf, fileFailure } from './file-errors.ts';

/** The most that one call to the system is asked for. */
const LONGEST_READ = 2 ** 30;

/** Where each file was opened, by its identity. */
const openedFiles = new Map<string, string>();
const paths = new WeakMap<ByteSource, string>();

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

function identityAt(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    // Some network drives give every file the number 0.
    return stats && stats.ino !== 0n ? identityOf(stats) : undefined;
  } catch {
    return undefined; // No file is within reach there.
  }
}

/** Whether this process has opened the file as a game, a mod or their media, under any name. */
export function wasOpenedAsGame(path: string): boolean {
  const identity = identityAt(path);
  const openedAt = identity === undefined ? undefined : openedFiles.get(identity);
  // Once an editor has replaced a file, its number may go to any new one.
  return openedAt !== undefined && identityAt(openedAt) === identity;
}

/** The absolute path of a source that `openFileSource` made. */
export function pathOfSource(source: ByteSource): string | undefined {
  return paths.get(source);
}

function readAt(descriptor: number, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, bytes, filled, Math.min(length - filled, LONGEST_READ), offset + filled);
    if (count === 0) return bytes.subarray(0, filled);
    filled += count;
  }
  return bytes;
}

function openRegularFile(path: string): { descriptor: number; stats: BigIntStats } {
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor, { bigint: true });
    if (stats.isFile()) return { descriptor, stats };
    closeSync(descriptor);
    throw new FileError(`${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or a device'}, not a file.`);
  } catch (error) {
    throw fileFailure(error, path, 'read');
  }
}

function sourceOf(path: string, descriptor: number, size: number): ByteSource {
  let closed = false;
  return {
    name: path,
    size,
    read(offset, length) {
      // The number of a closed file soon belongs to another.
      if (closed) throw new FileError(`${path} cannot be read: it has been closed.`);
      try {
        return readAt(descriptor, offset, Math.max(0, Math.min(length, size - offset)));
      } catch (error) {
        throw fileFailure(error, path, 'read');
      }
    },
    close() {
      if (!closed) closeSync(descriptor);
      closed = true;
    },
  };
}

/** A game names these paths, so neither `..` nor a link may lead out of its folder. */
function openInside(folder: string, relativePath: string): ByteSource | undefined {
  const path = resolve(folder, relativePath);
  try {
    const way = relative(realpathSync(folder), realpathSync(path));
    if (isAbsolute(way) || way.split(sep)[0] === '..' || !statSync(path).isFile()) return undefined;
  } catch (error) {
    if (codeOf(error) === 'EACCES') throw fileFailure(error, path, 'read');
    return undefined;
  }
  return openFileSource(path);
}

/** Opens a file that is no part of a game, such as a save. Throws a `FileError`. */
export function openPlainFile(path: string): ByteSource {
  const { descriptor, stats } = openRegularFile(path);
  return sourceOf(path, descriptor, Number(stats.size));
}

/** Opens a game or a mod for reading, and remembers never to write over it. Throws a `FileError`. */
export function openFileSource(path: string): ByteSource {
  const { descriptor, stats } = openRegularFile(path);
  const absolute = resolve(path);
  const source: ByteSource = {
    ...sourceOf(path, descriptor, Number(stats.size)),
    beside: (relativePath) => openInside(dirname(absolute), relativePath),
  };
  openedFiles.set(identityOf(stats), absolute);
  paths.set(source, absolute);
  return source;
}
