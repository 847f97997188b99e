import { FileError } from '../../model/file-error.ts';
import type { ByteSource } from '../../model/host.ts';
import type { ChosenFile } from './engine/contract.ts';

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export function bytesOfBlob(blob: Blob): Uint8Array {
  return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
}

function looseKey(path: string): string {
  return path.normalize().toLowerCase();
}

/** Reads chosen files in slices, so that a game of any size opens without being loaded. */
export function blobSources(files: readonly ChosenFile[]): (file: ChosenFile) => ByteSource {
  const byPath = new Map(files.map((file) => [looseKey(file.path), file]));
  const sourceOf = ({ path, blob }: ChosenFile): ByteSource => ({
    name: path,
    size: blob.size,
    read(offset, length) {
      try {
        return bytesOfBlob(blob.slice(offset, offset + length));
      } catch {
        throw new FileError(`${path} cannot be read: it has been moved or changed since it was chosen.`);
      }
    },
    beside(relativePath) {
      // A file chooser gives bare names, without the folder that the game knows them by.
      const places = [path.slice(0, path.lastIndexOf('/') + 1) + relativePath, relativePath.replace(/.*\//s, '')];
      const found = places.map((place) => byPath.get(looseKey(place))).find(Boolean);
      return found && sourceOf(found);
    },
    close: () => undefined,
  });
  return sourceOf;
}
