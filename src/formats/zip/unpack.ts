import CRC32 from 'crc-32';
import { Inflate } from 'fflate';
import { Damage } from '../damage.ts';

/** An entry as JSZip holds it. Its own unpacking is asynchronous and unbounded; media is read in one blocking call. */
export interface Packed {
  readonly uncompressedSize: number;
  readonly crc32: number;
  readonly compression: { readonly magic: string };
  readonly compressedContent: Uint8Array;
}

const STORED = '\0\0';
/** Deflate grows at most about a thousandfold, so this bounds the work done past the wanted length. */
const LARGEST_STEP = 1 << 15;

/** Stops as soon as it has `length` bytes. */
function inflate(packed: Uint8Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    const wanted = chunk.subarray(0, length - filled);
    bytes.set(wanted, filled);
    filled += wanted.length;
  });
  const step = Math.min(length + 256, LARGEST_STEP);
  try {
    for (let at = 0; at < packed.length && filled < length; at += step) {
      inflater.push(packed.subarray(at, at + step), at + step >= packed.length);
    }
  } catch {
    throw new Damage('cannot be unpacked');
  }
  return bytes.subarray(0, filled);
}

export function unpackStart({ compression, compressedContent }: Packed, length: number): Uint8Array {
  return compression.magic === STORED ? compressedContent.subarray(0, length) : inflate(compressedContent, length);
}

export function unpackWhole(packed: Packed): Uint8Array {
  const bytes = unpackStart(packed, packed.uncompressedSize + 1);
  if (bytes.length > packed.uncompressedSize) throw new Damage('is larger than the zip says, as in a zip bomb');
  if (bytes.length < packed.uncompressedSize || CRC32.buf(bytes) !== (packed.crc32 | 0))
    throw new Damage('fails its checksum');
  return bytes;
}
