import { FileError } from '../../model/file-error.ts';
import type { ByteSource } from '../../model/host.ts';
import { textOfCodes } from '../char-codes.ts';
import { cutShort } from '../damage.ts';

/** `Tatr`. It marks the files that we write; other converters leave it 0. */
export const APPLICATION_ID = 0x54617472;
/** Our `user_version`. Raise it when an older release would misread what we write. */
export const FORMAT_VERSION = 1;

const SIGNATURE = 'SQLite format 3\0';
const HEADER_LENGTH = 100;
const AT = { pageSize: 16, readVersion: 19, changes: 24, pages: 28, userVersion: 60, application: 68, validFor: 92 };

export function isSqlite(head: Uint8Array): boolean {
  return textOfCodes(head.subarray(0, SIGNATURE.length)) === SIGNATURE;
}

/** Whether the file is in write-ahead mode, in which even reading it makes files beside it. */
export function usesWal(source: ByteSource): boolean {
  return source.read(AT.readVersion, 1)[0] === 2;
}

/** Refuses a file that is cut short, or that a newer Tatters wrote. */
export function checkSqliteHeader(source: ByteSource): void {
  const bytes = source.read(0, HEADER_LENGTH);
  if (bytes.length < HEADER_LENGTH) throw cutShort(source.name);
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_LENGTH);
  if (header.getUint32(AT.application) === APPLICATION_ID && header.getUint32(AT.userVersion) > FORMAT_VERSION) {
    throw new FileError(`${source.name} was written by a newer Tatters: update Tatters to open it.`);
  }
  const pageSize = header.getUint16(AT.pageSize) === 1 ? 65_536 : header.getUint16(AT.pageSize);
  const countIsCurrent = header.getUint32(AT.changes) === header.getUint32(AT.validFor);
  if (countIsCurrent && header.getUint32(AT.pages) * pageSize > source.size) throw cutShort(source.name);
}
