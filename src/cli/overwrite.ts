import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileFailure } from '../host/node/file-errors.ts';
import { wasOpenedAsGame } from '../host/node/file-source.ts';
import { FileError } from '../model/file-error.ts';
import { mayBeGame } from './find-games.ts';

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

/** Refuses, before the work is done, a place for a report that cannot be written or that holds any game. */
export function checkReportPath(path: string): void {
  try {
    accessSync(dirname(path), constants.W_OK);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new FileError(`${path} is a folder; give the name of a file to write.`);
    if (stats?.isFile() && mayBeGame(path)) {
      throw new FileError(`${path} may be a game, which Tatters never writes over; choose another name.`);
    }
  } catch (error) {
    throw fileFailure(error, path, 'written');
  }
}
