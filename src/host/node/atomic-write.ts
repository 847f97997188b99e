import {
  chmodSync,
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { FileError } from '../../model/file-error.ts';
import { fileFailure } from './file-errors.ts';
import { wasOpenedAsGame } from './file-source.ts';

type Chunk = string | Uint8Array;

/** The whole content; its chunks, as from a stream or a generator; or a function that fills an empty file. */
export type Content =
  Chunk | Iterable<Chunk> | AsyncIterable<Chunk> | ((temporaryPath: string) => void | Promise<void>);

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** Listening for a signal stops it from ending the process, so it is sent again, unless the program handles it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  removeUnfinished();
  process.off(signal, onSignal).kill(process.pid, signal);
}

function watchForExit(change: 'on' | 'off'): void {
  process[change]('exit', removeUnfinished);
  for (const signal of SIGNALS) process[change](signal, onSignal);
}

/** Follows links, so that the file is replaced and not the link to it. */
function targetOf(path: string): { target: string; mode?: number } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return { target: path };
  if (wasOpenedAsGame(path)) throw new FileError(`${path} belongs to the game, and Tatters never writes over a game.`);
  if (stats.isFile()) return { target: realpathSync.native(path), mode: stats.mode };
  throw new FileError(`${path} cannot be written: it is ${stats.isDirectory() ? 'a folder' : 'a pipe or a device'}.`);
}

/** Long work, which a signal may cut off. */
async function fillGradually(path: string, content: Exclude<Content, Chunk>): Promise<void> {
  if (unfinished.add(path).size === 1) watchForExit('on');
  try {
    if (typeof content === 'function') await content(path);
    else await process.getBuiltinModule('node:fs/promises').writeFile(path, content);
  } finally {
    unfinished.delete(path);
    if (unfinished.size === 0) watchForExit('off');
  }
}

function flush(path: string): void {
  const descriptor = openSync(path, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

async function replace(path: string, content: Content): Promise<void> {
  const { target, mode } = targetOf(path);
  const temporary = join(dirname(target), `.tatters-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  closeSync(openSync(temporary, 'wx'));
  try {
    if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(temporary, content);
    else await fillGradually(temporary, content);
    flush(temporary);
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Makes or replaces a file so that it is either whole or as it was, whatever interrupts. The folder must exist.
 * It never replaces a file that was opened as a game. Rejects with a `FileError`, or with what `content` throws.
 */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  try {
    await replace(path, content);
  } catch (error) {
    throw fileFailure(error, path, 'written');
  }
}
