import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import JSZip from 'jszip';
import { mediaFileNames } from '../../formats/file-names.ts';
import { MAX_ZIP_BYTES, MAX_ZIP_ENTRIES, megabytes } from '../../formats/limits.ts';
import { xmlFileBytes } from '../../formats/xml/xml-file.ts';
import { PACKAGE_GAME, PACKAGE_MEDIA } from '../../formats/zip/layout.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game, Media } from '../../model/game.ts';
import { writeAtomically } from './atomic-write.ts';

/** The earliest date that a zip can hold, so that the same game gives the same bytes. */
const ENTRY = { date: new Date(Date.UTC(1980, 0, 1)), createFolders: false };

/** JSZip starts a stream only when its turn comes. */
function streamOf(chunks: Iterable<Uint8Array>): Readable {
  async function* buffers(): AsyncGenerator<Buffer> {
    for (const { buffer, byteOffset, length } of chunks) {
      yield Buffer.from(buffer, byteOffset, length);
      await setImmediate(); // Lets Ctrl-C and the progress display in.
    }
  }
  return Readable.from(buffers(), { highWaterMark: 0 });
}

function* bytesOf(media: Media): Generator<Uint8Array> {
  yield media.read();
}

function tooLarge(path: string, limit: string): FileError {
  return new FileError(`${path} would pass the ${limit} allowed for a zip; convert to .sqlite instead.`);
}

async function* packageBytes(game: Game, path: string): AsyncGenerator<Uint8Array> {
  const names = mediaFileNames(game.media);
  const mediaFile = (_: Media, index: number): string => `${PACKAGE_MEDIA}${names[index]}`;
  const zip = new JSZip();
  zip.file(PACKAGE_GAME, streamOf(xmlFileBytes(path, game, { mediaFile })), { ...ENTRY, compression: 'DEFLATE' });
  // Pictures and sounds are packed already.
  game.media.forEach((media, index) => zip.file(mediaFile(media, index), streamOf(bytesOf(media)), ENTRY));
  const output = new PassThrough();
  zip
    .generateNodeStream()
    .on('error', (error: Error) => output.destroy(error))
    .pipe(output);
  let size = 0;
  for await (const chunk of output as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_ZIP_BYTES) throw tooLarge(path, megabytes(MAX_ZIP_BYTES));
    yield chunk;
  }
}

/** Writes a game as XML plus media files, atomically, holding one media file at a time. */
export async function writeZip(game: Game, path: string): Promise<void> {
  if (game.media.length >= MAX_ZIP_ENTRIES) throw tooLarge(path, `${MAX_ZIP_ENTRIES.toLocaleString('en-US')} files`);
  await writeAtomically(path, packageBytes(game, path));
}
