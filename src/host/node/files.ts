import { existsSync } from 'node:fs';
import { textOfCodes } from '../../formats/char-codes.ts';
import { containerOf, headOf } from '../../formats/recognise.ts';
import { isEncryptedStream } from '../../formats/serialized/envelope.ts';
import { FileError } from '../../model/file-error.ts';
import type { ByteSource, Files } from '../../model/host.ts';
import { writeAtomically } from './atomic-write.ts';
import { nodeCodecs } from './codecs.ts';
import { openPlainFile } from './file-source.ts';

/** A save of the original player can hold a whole game. */
const MAX_MEGABYTES = 512;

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

/** Exported variables are serialized too, but not encrypted, and may be replaced. */
function looksLikeGame(file: ByteSource): boolean {
  const head = headOf(file);
  // The usual case, a save of ours, needs no closer look: it is JSON, which no game is.
  if (textOfCodes(head.subarray(0, 10)) === '{"format":') return false;
  const container = containerOf(head, nodeCodecs);
  return container === 'serialized' ? isEncryptedStream(head) : container !== undefined;
}

/** Throws a `FileError` if writing there would destroy a game. */
export function refuseGameAt(path: string): void {
  if (existsSync(path) && withFile(path, looksLikeGame)) {
    throw new FileError(
      `${path} looks like a game or another file of RAGS, so it was left alone: choose another name.`,
    );
  }
}

export const nodeFiles: Files = {
  read: async (path) => withFile(path, readWhole),
  async write(path, data) {
    refuseGameAt(path);
    await writeAtomically(path, data);
  },
};
