import { cbc } from '@noble/ciphers/aes.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { Gunzip } from 'fflate';
import type { Codecs } from '../../model/host.ts';

/** Deflate grows at most about a thousandfold, so this bounds how far a bomb gets past its limit. */
const PUSH_LENGTH = 16 * 1024;
const TRAILER_LENGTH = 8;

function gunzip(data: Uint8Array, maxLength: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((piece) => {
    if ((length += piece.length) > maxLength) throw new RangeError('The data unpacks to more than the limit.');
    pieces.push(piece);
  });
  for (let start = 0; start < data.length; start += PUSH_LENGTH) {
    stream.push(data.subarray(start, start + PUSH_LENGTH), start + PUSH_LENGTH >= data.length);
  }
  if (pieces.length === 0 || data.length < TRAILER_LENGTH) throw new RangeError('The data is cut short.');
  if (pieces.length === 1 && pieces[0]) return pieces[0];
  const whole = new Uint8Array(length);
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}

/** Web Crypto is of no use here: it is asynchronous, and the readers block. */
export const browserCodecs: Codecs = {
  sha1,
  decryptAes: (key, iv, data) => cbc(key, iv, { disablePadding: true }).decrypt(data),
  gunzip,
};
