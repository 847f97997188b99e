import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { FileError } from '../../../model/file-error.ts';
import { ENGINE_PART, piecePath, type BundledGame, type Piece } from '../../site/layout.ts';
import { fileFailure } from '../file-errors.ts';
import { wasOpenedAsGame } from '../file-source.ts';
import { APP_FILES, pageFor, readAppFile, scriptOfPiece } from './site.ts';

const PARTS = dirname(piecePath(ENGINE_PART));
/** The page comes last, so that it never appears before what it needs. */
const ENTRIES = [PARTS, ...APP_FILES, 'index.html'];

/** Even with `force`, nothing is replaced but the site's own entries. Says whether the folder exists. */
function checkFolder(folder: string, force: boolean): boolean {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return false;
  if (!stats.isDirectory()) throw new FileError(`${folder} is a file; name a folder, or a page that ends in .html.`);
  if (!force && readdirSync(folder).length > 0) {
    throw new FileError(`${folder} is not empty; add --force to write the site into it.`);
  }
  for (const entry of ENTRIES) {
    const path = join(folder, entry);
    if (!existsSync(path)) continue;
    const inside = statSync(path).isDirectory() ? readdirSync(path) : undefined;
    const isOurs =
      entry === PARTS ? inside?.includes(`${ENGINE_PART}.js`) && inside.every((name) => name.endsWith('.js')) : !inside;
    if (!isOurs || wasOpenedAsGame(path))
      throw new FileError(`${path} is in the way, and is not from an earlier export.`);
  }
  return true;
}

async function fill(folder: string, bundled: BundledGame, pieces: Iterable<[string, Piece]>): Promise<void> {
  mkdirSync(join(folder, PARTS));
  for (const [name, piece] of pieces) await writeFile(join(folder, piecePath(name)), scriptOfPiece(piece));
  for (const name of APP_FILES) await writeFile(join(folder, name), readAppFile(name));
  await writeFile(join(folder, 'index.html'), pageFor(bundled));
}

function moveInto(folder: string, draft: string): void {
  if (existsSync(join(folder, PARTS))) renameSync(join(folder, PARTS), join(draft, 'replaced'));
  for (const entry of ENTRIES) renameSync(join(draft, entry), join(folder, entry));
}

/** Writes a site that plays from any static host, and from disk. It is made under another name, then moved into place. */
export async function exportFolder(
  folder: string,
  bundled: BundledGame,
  pieces: Iterable<[string, Piece]>,
  force: boolean,
): Promise<void> {
  let draft: string | undefined;
  const removeDraft = (): void => void (draft && rmSync(draft, { recursive: true, force: true, maxRetries: 2 }));
  const interrupt = (signal: NodeJS.Signals): void => (removeDraft(), void process.kill(process.pid, signal));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    const exists = checkFolder(folder, force);
    const place = join(exists ? folder : dirname(resolve(folder)), `.tatters-${process.pid}.tmp`);
    mkdirSync(place, { recursive: true });
    draft = place;
    await fill(draft, bundled, pieces);
    if (exists) moveInto(folder, draft);
    else renameSync(draft, folder);
  } catch (error) {
    throw fileFailure(error, folder, 'written');
  } finally {
    removeDraft();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
