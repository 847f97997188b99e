import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { containerOf, headOf, isArchive } from '../formats/recognise.ts';
import { mentionsGameRoot } from '../formats/xml/game-root.ts';
import { codeOf, fileFailure } from '../host/node/file-errors.ts';
import { openPlainFile } from '../host/node/file-source.ts';
import { createNodeHost } from '../host/node/node-host.ts';
import { FileError } from '../model/file-error.ts';

/** A file to open as a game. */
export interface Candidate {
  readonly path: string;
  /** It was named, or is called `.rag`, so it is worth a word even if it turns out to be no game. */
  readonly expected: boolean;
}

const isCalledRag = (path: string): boolean => /\.rag$/i.test(path);

/** By its first bytes, or by its name. A file that cannot be read gets the benefit of the doubt. */
export function mayBeGame(path: string): boolean {
  try {
    const source = openPlainFile(path);
    try {
      const head = headOf(source);
      const container = containerOf(head, createNodeHost().codecs);
      if (isCalledRag(path) || isArchive(head)) return true;
      return container === 'xml' ? mentionsGameRoot(source) : container !== undefined;
    } finally {
      source.close();
    }
  } catch (error) {
    if (error instanceof FileError) return true;
    throw error;
  }
}

function* search(path: string, seen: Set<string>, named: boolean): Generator<Candidate | FileError> {
  try {
    const stats = statSync(path);
    const real = realpathSync(path);
    // A link may lead back up the tree, and a file may be named twice.
    if (seen.has(real)) return;
    seen.add(real);
    if (stats.isDirectory()) {
      const names = readdirSync(path).filter((name) => !name.startsWith('.'));
      for (const name of names.sort()) yield* search(join(path, name), seen, false);
    } else if (named || (stats.isFile() && mayBeGame(path))) {
      yield { path, expected: named || isCalledRag(path) };
    }
  } catch (error) {
    const failure = fileFailure(error, path, 'read');
    if (!(failure instanceof FileError)) throw failure;
    if (named) yield failure;
    else if (isCalledRag(path) || codeOf(error) !== 'ENOENT') yield { path, expected: true };
  }
}

/** The files at some paths and in the folders below them, in an order that is the same on every machine. */
export function findGames(paths: readonly string[]): { candidates: Candidate[]; failures: FileError[] } {
  const seen = new Set<string>();
  const found = paths.flatMap((path) => [...search(path, seen, true)]);
  return {
    candidates: found.filter((entry): entry is Candidate => !(entry instanceof FileError)),
    failures: found.filter((entry) => entry instanceof FileError),
  };
}
