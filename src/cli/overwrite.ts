import { lstatSync } from 'node:fs';
import { fileFailure } from '../host/node/file-errors.ts';
import { wasOpenedAsGame } from '../host/node/file-source.ts';
import { FileError } from '../model/file-error.ts';

/** Refuses a path that is taken, unless forced; and one that belongs to the open game or its mods, even then. */
export function checkMayWrite(path: string, force = false): void {
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })) return;
    if (wasOpenedAsGame(path)) {
      throw new FileError(
        `${path} is part of the game or a mod, which Tatters never writes over; choose another place.`,
      );
    }
    if (!force) throw new FileError(`${path} already exists; add --force to replace it.`);
  } catch (error) {
    throw fileFailure(error, path, 'written');
  }
}
