import type { Codecs } from '../../model/host.ts';
import { Damage } from '../damage.ts';

/** The largest action of a big published game is about a third of a megabyte. */
const MAX_MEGABYTES = 32;
const MAX_LENGTH = MAX_MEGABYTES * 2 ** 20;
const LENGTH_SIZE = 4;
const utf8 = new TextDecoder();

function bytesOfBase64(text: string): Uint8Array {
  const binary = atob(text.replaceAll('\0', ''));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** An action is stored as XML, or as base64 of the XML's length followed by its gzip. */
export function unpackAction(stored: string, codecs: Codecs): string {
  if (/^\s*</.test(stored)) return stored;
  let length: number;
  try {
    const packed = bytesOfBase64(stored);
    length = new DataView(packed.buffer).getUint32(0, true);
    if (length <= MAX_LENGTH) {
      return utf8.decode(codecs.gunzip(packed.subarray(LENGTH_SIZE), MAX_LENGTH).subarray(0, length));
    }
  } catch {
    throw new Damage('cannot be unpacked');
  }
  throw new Damage(`unpacks to more than the limit of ${MAX_MEGABYTES} MB`);
}
