import { createRequire } from 'node:module';
import type BetterSqlite3 from 'better-sqlite3';
import { FileError } from '../../model/file-error.ts';

let loaded: typeof BetterSqlite3 | undefined;

/**
 * `better-sqlite3` is optional: it needs a compiler where no ready-made binary fits. `subject` begins the sentence
 * that says it is missing, as in `Writing game.sqlite`.
 */
export function loadSqlite(subject: string): typeof BetterSqlite3 {
  if (loaded) return loaded;
  try {
    const Database = createRequire(import.meta.url)('better-sqlite3') as typeof BetterSqlite3;
    // The native part is loaded only by the first connection.
    new Database(':memory:').close();
    return (loaded = Database);
  } catch {
    throw new FileError(
      `${subject} needs the package better-sqlite3, which is missing or was not built for this version of Node: ` +
        'install Tatters again on a machine with a C++ compiler and Python.',
    );
  }
}
