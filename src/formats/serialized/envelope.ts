import type { ByteSource, Codecs } from '../../model/host.ts';
import { HEADER } from '../nrbf/format.ts';

function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/** Constants of the format, the same in every file. They have nothing to do with the editor password. */
const KEY = fromHex('B4BDC259B1104A6531F8109C851BCF9AD09BDD208851C9CBAB782AEC356CC1E3');
const IV = fromHex('31F8109C851BCF9A203D6C71A7BD1487');
const ENCRYPTED_HEADER = fromHex('CEB661996D2E742A00E9BFC4CBBDEE6E');
const BLOCK = 16;
const CHUNK = 1 << 22;

/** RAGS 3.0's files: a one-byte count of names, of which the first is `Root`. */
const RAGS3_HEADER = [1, undefined, 1, 4, ...new TextEncoder().encode('Root')];

function startsWith(bytes: Uint8Array, pattern: Iterable<number | undefined>): boolean {
  return [...pattern].every((byte, index) => byte === undefined || bytes[index] === byte);
}

/** An old game, or a save of RAGS 2: only what is inside tells them apart. */
export function isEncryptedStream(head: Uint8Array): boolean {
  return startsWith(head, ENCRYPTED_HEADER);
}

export function isPlainStream(head: Uint8Array): boolean {
  return startsWith(head, HEADER.slice(0, BLOCK));
}

export function isRags3Variable(head: Uint8Array): boolean {
  return startsWith(head, RAGS3_HEADER);
}

export function isRags3Save(head: Uint8Array, codecs: Codecs): boolean {
  return head.length >= BLOCK && startsWith(codecs.decryptAes(KEY, IV, head.subarray(0, BLOCK)), RAGS3_HEADER);
}

/** A game, save or variable of any RAGS version, by its first 16 bytes. Its reader says which, if it is the wrong one. */
export function isSerializedFile(head: Uint8Array, codecs: Codecs): boolean {
  return isEncryptedStream(head) || isPlainStream(head) || isRags3Variable(head) || isRags3Save(head, codecs);
}

/**
 * Decrypts every whole block, a chunk at a time so that the file is in memory only once. The padding is not checked:
 * RAGS does not shorten a file that it overwrites, so anything may follow the stream.
 */
export function decrypt(source: ByteSource, codecs: Codecs): Uint8Array {
  const plain = new Uint8Array(source.size - (source.size % BLOCK));
  let iv = IV;
  for (let offset = 0; offset < plain.length; offset += CHUNK) {
    const chunk = source.read(offset, Math.min(CHUNK, plain.length - offset));
    if (chunk.length === 0 || chunk.length % BLOCK !== 0) return plain.subarray(0, offset); // The file has shrunk.
    plain.set(codecs.decryptAes(KEY, iv, chunk), offset);
    iv = Uint8Array.from(chunk.subarray(-BLOCK));
  }
  return plain;
}
