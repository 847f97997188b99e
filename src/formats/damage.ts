import { FileError } from '../model/file-error.ts';

/** What is wrong with some bytes, said by code that does not know their file. `reading` makes it a `FileError`. */
export class Damage extends Error {}

/** Keeps the cause apart from the sentence, so that a caller can add which part of the game it spoils. */
class DamagedFileError extends FileError {
  constructor(
    fileName: string,
    readonly detail: string,
  ) {
    super(`${fileName} is damaged: ${detail}.`);
  }
}

export function damaged(fileName: string, detail: string): FileError {
  return new DamagedFileError(fileName, detail);
}

export function cutShort(fileName: string): FileError {
  return new FileError(`${fileName} is cut short: the end of the file is missing, so download or copy it again.`);
}

/** Reads one part of a game, such as `the media file "a.png"`, and names that part if it is damaged. */
export function reading<Result>(fileName: string, part: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof Damage) throw new FileError(`${fileName} is damaged: ${part} ${error.message}.`);
    if (error instanceof DamagedFileError) {
      throw new FileError(`${fileName} is damaged: ${part} cannot be read, because ${error.detail}.`);
    }
    throw error;
  }
}
