import { FileError } from '../../model/file-error.ts';

const MOST_LISTED = 20;

/** A zip holds more than one game. Open it again with one of the `candidates` as `pick`. */
export class SeveralGamesError extends FileError {
  constructor(
    zipName: string,
    readonly candidates: readonly string[],
  ) {
    super(`${zipName} holds ${candidates.length} games (${listed(candidates)}); choose one with --pick NAME.`);
  }
}

export function listed(paths: readonly string[]): string {
  const shown = paths.slice(0, MOST_LISTED).map((path) => `"${path}"`);
  return shown.join(', ') + (paths.length > MOST_LISTED ? ' and more' : '');
}
