import { FileError } from '../../model/file-error.ts';
import type { ByteSource } from '../../model/host.ts';
import type { ChosenFile } from './engine/contract.ts';

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const BYTES_KEPT = 32 * 2 ** 20;

function readSlice({ path, blob }: ChosenFile, offset: number, length: number): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(offset, offset + length)));
  } catch {
    throw new FileError(`${path} cannot be read: it has been moved or changed since it was chosen.`);
  }
}

/**
 * Every slice is a trip to another process, which costs as much as half a megabyte does. So short reads come from
 * blocks that are kept: long ones if the whole file could be kept, and short ones if it is mostly media to be skipped.
 */
function blockReader(file: ChosenFile): ByteSource['read'] {
  const blockLength = file.blob.size <= BYTES_KEPT ? 2 ** 21 : 2 ** 17;
  const blocks = new Map<number, Uint8Array>();
  return (offset, length) => {
    const start = offset - (offset % blockLength);
    if (offset + length > start + blockLength) return readSlice(file, offset, length);
    const block = blocks.get(start) ?? readSlice(file, start, blockLength);
    blocks.delete(start);
    blocks.set(start, block);
    const [oldest = start] = blocks.keys();
    if (blocks.size * blockLength > BYTES_KEPT) blocks.delete(oldest);
    return block.subarray(offset - start, offset - start + length);
  };
}

function looseKey(path: string): string {
  return path.normalize().toLowerCase();
}

/** Reads chosen files in slices, so that a game of any size opens without being loaded. */
export function blobSources(files: readonly ChosenFile[]): (file: ChosenFile) => ByteSource {
  const byPath = new Map(files.map((file) => [looseKey(file.path), file]));
  const sourceOf = (file: ChosenFile): ByteSource => ({
    name: file.path,
    size: file.blob.size,
    read: blockReader(file),
    beside(relativePath) {
      // A file chooser gives bare names, without the folder that the game knows them by.
      const places = [file.path.replace(/[^/]*$/, '') + relativePath, relativePath.replace(/.*\//s, '')];
      const found = places.map((place) => byPath.get(looseKey(place))).find(Boolean);
      // Media is read whole, and there may be gigabytes of it, so none is kept.
      return found && { ...sourceOf(found), read: (offset, length) => readSlice(found, offset, length) };
    },
    close: () => undefined,
  });
  return sourceOf;
}
