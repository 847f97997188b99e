import { FileError } from '../../model/file-error.ts';
import { uint32 } from './layout.ts';

const MAGIC_AT = 0x10;
const CIPHER_AT = 0xb8;

const VERSIONS: ReadonlyMap<number, string> = new Map([
  [0x00357b9d, '3.5'],
  [0x00357dd9, '3.5'],
  [0x003d0900, '4.0'],
  [0x002dd714, '3.0 or 3.1'],
  [0x73616261, '2.0'],
]);

/** Whether a file's first 20 bytes are those of an SQL Server Compact database, of any version. */
export function isSqlCe(head: Uint8Array): boolean {
  return head.length >= MAGIC_AT + 4 && VERSIONS.has(uint32(head, MAGIC_AT));
}

/** 0 for none, 1 for Triple DES, 2 for AES. */
export function cipherNumberOf(header: Uint8Array): number {
  return uint32(header, CIPHER_AT);
}

export function checkVersion(fileName: string, header: Uint8Array): void {
  const version = VERSIONS.get(uint32(header, MAGIC_AT));
  if (!version) throw new FileError(`${fileName} is not an SQL Server Compact database.`);
  if (version === '3.5' || (version === '4.0' && cipherNumberOf(header) === 0)) return;
  const kind = version === '4.0' ? 'an encrypted' : 'an';
  throw new FileError(
    `${fileName} is ${kind} SQL Server Compact ${version} database, which Tatters cannot read: ` +
      'RAGS uses version 3.5, so look for another copy of the game or export its tables to SQLite.',
  );
}
