/** A file or argument that cannot be used. The message is one sentence for the user, naming the file and the cause. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

/** The file is something else, such as a save or a mod, as opposed to a game that is damaged or packed away. */
export class NotAGameError extends FileError {}
