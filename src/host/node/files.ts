import { existsSync } from 'node:fs';
import { textOfCodes } from '../../formats/char-codes.ts';
import { isEncryptedStream } from '../../formats/serialized/envelope.ts';
import { isSqlCe } from '../../formats/sqlce/header.ts';
import { isSqlite } from '../../formats/sqlite/header.ts';
import { FileError } from '../../model/file-error.ts';
import type { ByteSource, Files } from '../../model/host.ts';
import { writeAtomically } from './atomic-write.ts';
import { openPlainFile } from './file-source.ts';

/** A save of the original player can hold a whole game. */
const MAX_MEGABYTES = 512;
const HEAD_LENGTH = 4096;

function withFile<Result>(path: string, use: (file: ByteSource) => Result): Result {
  const file = openPlainFile(path);
  try {
    return use(file);
  } finally {
    file.close();
  }
}

function readWhole(file: ByteSource): Uint8Array {
  if (file.size <= MAX_MEGABYTES * 2 ** 20) return file.read(0, file.size);
  throw new FileError(`${file.name} is too large for a save or a variable: the limit is ${MAX_MEGABYTES} MB.`);
}

function looksLikeGame(file: ByteSource): boolean {
  const head = file.read(0, HEAD_LENGTH);
  // Dropping the NULs lets UTF-16 match too.
  const text = textOfCodes(head).replaceAll('\0', '');
  const isXmlGame = /^[\xef\xbb\xbf\xfe\xff\s]*</.test(text) && text.includes('<RAGSGAME');
  return isSqlCe(head) || isSqlite(head) || isEncryptedStream(head) || text.startsWith('PK\x03\x04') || isXmlGame;
}

export const nodeFiles: Files = {
  read: async (path) => withFile(path, readWhole),
  async write(path, data) {
    if (existsSync(path) && withFile(path, looksLikeGame)) {
      throw new FileError(
        `${path} looks like a game or another file of RAGS, so it was left alone: choose another name.`,
      );
    }
    await writeAtomically(path, data);
  },
};
