import JSZip from 'jszip';
import { FileError } from '../../model/file-error.ts';
import type { ByteSource } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';
import { textOfCodes } from '../char-codes.ts';
import { cutShort, damaged, reading } from '../damage.ts';
import { BOMB, MAX_UNPACKED_BYTES, MAX_ZIP_BYTES, MAX_ZIP_ENTRIES, megabytes } from '../limits.ts';
import { compareNames } from '../file-names.ts';
import { decodeEntryName, isLitter } from './entry-name.ts';
import { unpackStart, unpackWhole, type Packed } from './unpack.ts';

export interface ZipFile {
  /** With `/` between folders. */
  readonly path: string;
  /** Each source unpacks for itself, and keeps the bytes for as long as it is kept. */
  open(): ByteSource;
}

const UNPACK = 'unpack it with another program and open the game inside';
/** The closing records, and the longest comment that may follow them. */
const TAIL_LENGTH = 0x10100;
/** A read within this many bytes is a look at what the file is, and does not unpack the rest. */
const START_LENGTH = 1 << 16;
const EMPTY: Packed = {
  uncompressedSize: 0,
  crc32: 0,
  compression: { magic: '\0\0' },
  compressedContent: new Uint8Array(),
};

/** Counts the entries before JSZip makes an object of each. */
function checkTail(source: ByteSource): void {
  const bytes = source.read(Math.max(0, source.size - TAIL_LENGTH), Math.min(source.size, TAIL_LENGTH));
  const tail = textOfCodes(bytes);
  const end = tail.lastIndexOf('PK\x05\x06');
  if (end < 0 || end + 22 > tail.length) throw cutShort(source.name);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wideEnd = end - 76;
  const isWide = wideEnd >= 0 && tail.startsWith('PK\x06\x06', wideEnd);
  const entries = isWide ? view.getUint32(wideEnd + 32, true) : view.getUint16(end + 10, true);
  if (entries > MAX_ZIP_ENTRIES) {
    throw new FileError(`${source.name} holds more than ${MAX_ZIP_ENTRIES.toLocaleString('en-US')} files; ${UNPACK}.`);
  }
  if (!isWide && view.getUint16(end + 4, true) > 0)
    throw new FileError(`${source.name} is one part of a split zip; ${UNPACK}.`);
}

async function load(source: ByteSource): Promise<JSZip> {
  const bytes = source.read(0, source.size);
  try {
    return await JSZip.loadAsync(bytes, { decodeFileName: (name) => decodeEntryName(name as Uint8Array) });
  } catch (error) {
    const reason = error instanceof Error ? error.message : '';
    if (reason.startsWith('Encrypted')) throw new FileError(`${source.name} is a zip with a password; ${UNPACK}.`);
    if (reason.includes('compression')) {
      throw new FileError(`${source.name} is a zip packed by a method that Tatters does not have; ${UNPACK}.`);
    }
    throw damaged(source.name, 'it is a zip whose list of files cannot be read');
  }
}

function packedOf(entry: JSZip.JSZipObject): Packed {
  const { _data: data } = entry as unknown as { _data: Packed | Promise<unknown> };
  // JSZip reads sizes as signed numbers.
  return 'compression' in data ? { ...data, uncompressedSize: data.uncompressedSize >>> 0 } : EMPTY;
}

function checkGrowth({ name, size }: ByteSource, entries: Iterable<Packed>): void {
  const total = [...entries].reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  if (total > BOMB.bytes && total > size * BOMB.ratio) {
    throw new FileError(
      `${name} looks like a zip bomb, since it unpacks to ${megabytes(total)}; if you trust it, ${UNPACK}.`,
    );
  }
  if (total > MAX_UNPACKED_BYTES) {
    throw new FileError(
      `${name} unpacks to more than the ${megabytes(MAX_UNPACKED_BYTES)} allowed for a zip; ${UNPACK}.`,
    );
  }
}

/** Packages are made on systems that ignore case and store accents in either form. */
const looseKey = (path: string): string => path.normalize().toLowerCase();

/** The files in a zip, in name order. */
export async function filesInZip(source: ByteSource): Promise<ZipFile[]> {
  if (source.size > MAX_ZIP_BYTES) {
    throw new FileError(`${source.name} is larger than the ${megabytes(MAX_ZIP_BYTES)} allowed for a zip; ${UNPACK}.`);
  }
  checkTail(source);
  const files = Object.values((await load(source)).files).filter(({ dir }) => !dir);
  const entries = new Map(files.map((entry) => [entry.name.replaceAll('\\', '/'), packedOf(entry)]));
  checkGrowth(source, entries.values());
  const loosely = new Map([...entries].map(([path, packed]) => [looseKey(path), packed]));

  function sourceOf(path: string, packed: Packed): ByteSource {
    const unpacking = (unpack: () => Uint8Array): Uint8Array =>
      reading(source.name, `the file "${path}" in it`, unpack);
    const whole = lazy(() => unpacking(() => unpackWhole(packed)));
    return {
      name: `${source.name}/${path}`,
      size: packed.uncompressedSize,
      read: (offset, length) =>
        offset === 0 && length <= START_LENGTH && length < packed.uncompressedSize
          ? unpacking(() => unpackStart(packed, length))
          : whole().subarray(offset, offset + length),
      beside(relativePath) {
        const other = path.slice(0, path.lastIndexOf('/') + 1) + relativePath;
        const found = entries.get(other) ?? loosely.get(looseKey(other));
        return found && sourceOf(other, found);
      },
      close: () => undefined,
    };
  }

  return [...entries]
    .filter(([path]) => !isLitter(path))
    .sort(([one], [other]) => compareNames(one, other))
    .map(([path, packed]) => ({ path, open: () => sourceOf(path, packed) }));
}
