import { statSync } from 'node:fs';
import { openGame } from '../../formats/open-game.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import type { ByteSource } from '../../model/host.ts';
import { openFileSource } from './file-source.ts';
import { modFiles } from './mod-files.ts';
import { createNodeHost } from './node-host.ts';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false; // Opening it will say why.
  }
}

/** Opens all of the files, or none. */
function openAll(paths: readonly string[]): ByteSource[] {
  const sources: ByteSource[] = [];
  try {
    for (const path of paths) sources.push(openFileSource(path));
    return sources;
  } catch (error) {
    for (const source of sources) source.close();
    throw error;
  }
}

/** Opens the game at a path, with the mods at others. Rejects with a `FileError`. */
export async function openGameAt(path: string, mods: readonly string[] = [], pick?: string): Promise<Game> {
  if (isFolder(path)) throw new FileError(`${path} is a folder; name the .rag, .zip, .xml or .sqlite file in it.`);
  const [source, ...modSources] = openAll([path, ...mods.flatMap(modFiles)]) as [ByteSource, ...ByteSource[]];
  return openGame(source, createNodeHost(), { pick, mods: modSources });
}
