import { FileError } from '../../model/file-error.ts';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTEMPTY: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links go round in a circle',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is too large for the disk',
  EBUSY: 'another program is using it',
  EIO: 'the disk reports an error',
  SQLITE_FULL: 'the disk is full',
  SQLITE_IOERR_WRITE: 'the disk reports an error',
  SQLITE_TOOBIG: 'one of its values is larger than SQLite allows',
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The sentence for a failure of the file system. Any other error comes back as it is, to be thrown again. */
export function fileFailure(error: unknown, path: string, doing: 'read' | 'written'): unknown {
  const code = codeOf(error) ?? '';
  if (code === 'ENOENT' && doing === 'read') return new FileError(`${path} does not exist.`);
  let cause = code === 'ENOENT' ? 'its folder does not exist' : CAUSES[code];
  if (code === 'ERR_INVALID_ARG_VALUE' && path.includes('\0')) cause = 'its name has a NUL character';
  if (code && 'syscall' in (error as Error)) cause ??= `the system reports ${code}`;
  return cause ? new FileError(`${path} cannot be ${doing}: ${cause}.`) : error;
}
