import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { decodeText } from '../../formats/decode-text.ts';
import { compareNames } from '../../formats/file-names.ts';
import { fileFailure } from '../../host/node/file-errors.ts';
import { openPlainFile } from '../../host/node/file-source.ts';
import { FileError } from '../../model/file-error.ts';
import { looksLikeScript } from '../../tools/playthrough/parse-script.ts';
import { SCRIPT_EXTENSION } from '../../tools/playthrough/script.ts';

const MAX_MEGABYTES = 32;
const HEAD_LENGTH = 4096;

type Encode = (text: string) => Uint8Array;

export interface TextFile {
  readonly text: string;
  /** Encodes a new text as this one was. Absent unless that is UTF-8 or UTF-16, since a code page is only a guess. */
  readonly encode?: Encode;
}

function readUpTo(path: string, limit: number): Uint8Array {
  const file = openPlainFile(path);
  try {
    return file.read(0, Math.min(file.size, limit));
  } finally {
    file.close();
  }
}

function encoderFor([first, second]: Uint8Array): Encode {
  const mark = first === 0xef || first === 0xfe || first === 0xff ? '\ufeff' : '';
  if (first === 0xff || second === 0) return (text) => Buffer.from(mark + text, 'utf16le');
  if (first === 0xfe || first === 0) return (text) => Buffer.from(mark + text, 'utf16le').swap16();
  return (text) => Buffer.from(mark + text);
}

export function readTextFile(path: string): TextFile {
  const limit = MAX_MEGABYTES * 2 ** 20;
  const bytes = readUpTo(path, limit + 1);
  if (bytes.length > limit) throw new FileError(`${path} is too large: the limit is ${MAX_MEGABYTES} MB.`);
  const [text, encode] = [decodeText(bytes), encoderFor(bytes)];
  return { text, encode: Buffer.compare(encode(text), bytes) === 0 ? encode : undefined };
}

/** The start of a file as text; empty if it cannot be read. */
export function headOfFile(path: string): string {
  try {
    return decodeText(readUpTo(path, HEAD_LENGTH));
  } catch (error) {
    if (error instanceof FileError) return '';
    throw error;
  }
}

/** A path as a script or a config file gives it. Either slash works on every system. */
export function beside(file: string, path: string): string {
  if (isAbsolute(path)) return path;
  const parts = path.split(/[\\/]/);
  const plain = join(dirname(file), ...parts);
  if (existsSync(plain) || !existsSync(file)) return plain;
  // If a link led to the file, ".." may be meant from where it really is.
  const real = join(dirname(realpathSync(file)), ...parts);
  return existsSync(real) ? real : plain;
}

function* search(path: string, seen: Set<string>, named: boolean): Generator<string> {
  try {
    const stats = statSync(path, { throwIfNoEntry: named });
    const real = stats && realpathSync(path);
    // A link may lead back up the tree, and a file may be named twice.
    if (real === undefined || seen.has(real)) return;
    seen.add(real);
    if (stats?.isDirectory()) {
      const names = readdirSync(path).filter((name) => !/^\.|~$|^node_modules$/.test(name));
      for (const name of names.sort(compareNames)) yield* search(join(path, name), seen, false);
    } else if (named || path.toLowerCase().endsWith(SCRIPT_EXTENSION) || looksLikeScript(headOfFile(path))) {
      yield path;
    }
  } catch (error) {
    throw fileFailure(error, path, 'read');
  }
}

/** The named files and the scripts below the named folders, in an order that is the same on every machine. */
export function findScripts(paths: readonly string[]): string[] {
  if (paths.length === 0) throw new FileError('Name a playthrough script, or a folder of them.');
  const seen = new Set<string>();
  const found = paths.flatMap((path) => [...search(path, seen, true)]);
  if (found.length === 0) throw new FileError(`There is no playthrough script in ${paths.join(', ')}.`);
  return found;
}
