/** A file or argument that cannot be used. The message is one sentence for the user, naming the file and the cause. */
export class FileError extends Error {
  override readonly name = 'FileError';
}
