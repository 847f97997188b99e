import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compareNames } from '../../formats/file-names.ts';
import { FileError } from '../../model/file-error.ts';
import { fileFailure } from './file-errors.ts';

/** The files of the mod at a path: itself, or the XML files of a folder in name order. */
export function modFiles(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    // Editors keep their locks and backups under such first characters.
    const names = readdirSync(path).filter((name) => /^[^.~#].*\.xml$/is.test(name));
    if (names.length === 0) throw new FileError(`${path} is a folder with no mod in it: it holds no .xml file.`);
    return names.sort(compareNames).map((name) => join(path, name));
  } catch (error) {
    throw fileFailure(error, path, 'read');
  }
}
