import { FileError, NotAGameError } from '../../model/file-error.ts';
import type { Codecs } from '../../model/host.ts';
import { damaged } from '../damage.ts';
import { cipherNumberOf } from './header.ts';

/** Decrypts with the key that a 4-byte salt gives. */
export type Decrypt = (salt: Uint8Array, data: Uint8Array) => Uint8Array;

/** Every game has one of these two. They are unrelated to the password that an author can set in the editor. */
const PASSWORDS = ['F1$asDDFHappy', 'DBPassword'].map((text) =>
  Uint8Array.from([...text].flatMap((letter) => [letter.charCodeAt(0) ^ 0x81, 0])),
);

const KEY_CHECK_AT = 0x4c;
const KEY_CHECK_LENGTH = 96;
const SALT_AT = 0xbc;
const ZERO_IV = new Uint8Array(16);

/** One half of Windows's CryptDeriveKey. */
function stretch(hash: Uint8Array, filler: number, codecs: Codecs): Uint8Array {
  const block = new Uint8Array(64).fill(filler);
  for (let index = 0; index < hash.length; index++) block[index] = filler ^ (hash[index] ?? 0);
  return codecs.sha1(block);
}

/** Decrypts, given the hash of password and salt. */
function cipherOf(fileName: string, number: number, codecs: Codecs): Decrypt {
  if (number === 2)
    return (hash, data) => codecs.decryptAes(stretch(hash, 0x36, codecs).subarray(0, 16), ZERO_IV, data);
  if (number !== 1) throw damaged(fileName, 'its header names no known cipher');
  return (hash, data) => {
    const key = Uint8Array.of(...stretch(hash, 0x36, codecs), ...stretch(hash, 0x5c, codecs).subarray(0, 4));
    const plain = codecs.decryptTripleDes?.(key, ZERO_IV.subarray(0, 8), data);
    if (plain) return plain;
    throw new FileError(
      `${fileName} is encrypted with Triple DES, which a browser lacks: use "tatters convert" first.`,
    );
  };
}

/** Finds the file's password. A plain file needs no decryption and gives undefined. */
export function unlock(fileName: string, header: Uint8Array, codecs: Codecs): Decrypt | undefined {
  const number = cipherNumberOf(header);
  if (number === 0) return undefined;
  const cipher = cipherOf(fileName, number, codecs);
  for (const password of PASSWORDS) {
    const salted = Uint8Array.of(...password, 0, 0, 0, 0);
    const decrypt: Decrypt = (salt, data) => {
      salted.set(salt, password.length);
      return cipher(codecs.sha1(salted), data);
    };
    const keyCheck = header.subarray(KEY_CHECK_AT, KEY_CHECK_AT + KEY_CHECK_LENGTH);
    const plain = decrypt(header.subarray(SALT_AT, SALT_AT + 4), keyCheck);
    if (password.every((byte, index) => plain[index] === byte)) return decrypt;
  }
  throw new NotAGameError(
    `${fileName} is an SQL Server Compact database but not a RAGS game: it has another password.`,
  );
}
