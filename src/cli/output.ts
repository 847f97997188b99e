import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileFailure } from '../host/node/file-errors.ts';
import { FileError } from '../model/file-error.ts';
import { printable, printableLine } from '../model/printable.ts';
import { mayBeGame } from './find-games.ts';

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printableLine(line)}\n`).join(''));
}

/** JSON in which what a terminal would act on is escaped too. */
export function jsonText(value: unknown): string {
  const escape = (character: string): string =>
    printable(character) === character ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, undefined, 2).replace(/[\u007f-\u009f\u2028-\u206f]/g, escape)}\n`;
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
