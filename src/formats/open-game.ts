import { FileError } from '../model/file-error.ts';
import type { Game } from '../model/game.ts';
import type { ByteSource, Host } from '../model/host.ts';
import { isSqlCe } from './sqlce/header.ts';
import { openSqlCe } from './sqlce/open-sqlce.ts';
import { checkSqliteHeader, isSqlite } from './sqlite/header.ts';
import { gameFromTables } from './tables/game-from-tables.ts';

type ReaderHost = Pick<Host, 'codecs' | 'openSqlite'>;

interface Format {
  /** Tells the format from a file's first bytes. */
  readonly matches: (head: Uint8Array) => boolean;
  /** The game owns the source from here on, and closes it. */
  readonly open: (source: ByteSource, host: ReaderHost) => Game | Promise<Game>;
}

const HEAD_LENGTH = 4096;

function openSqlCeGame(source: ByteSource, { codecs }: ReaderHost): Game {
  const close = (): void => source.close();
  return gameFromTables(openSqlCe(source, codecs), { name: source.name, container: 'sqlce', close }, codecs);
}

async function openSqliteGame(source: ByteSource, host: ReaderHost): Promise<Game> {
  checkSqliteHeader(source);
  const database = await host.openSqlite(source);
  const close = (): void => {
    database.close();
    source.close();
  };
  try {
    return gameFromTables(database, { name: source.name, container: 'sqlite', close }, host.codecs);
  } catch (error) {
    database.close();
    throw error;
  }
}

const FORMATS: readonly Format[] = [
  { matches: isSqlite, open: openSqliteGame },
  { matches: isSqlCe, open: openSqlCeGame },
];

/** Opens a game of any format, told by content. `game.source.close()` closes the source; so does a failure here. */
export async function openGame(source: ByteSource, host: ReaderHost): Promise<Game> {
  try {
    if (source.size === 0) throw new FileError(`${source.name} is empty.`);
    const head = source.read(0, HEAD_LENGTH);
    const format = FORMATS.find(({ matches }) => matches(head));
    if (!format) throw new FileError(`${source.name} is not a RAGS game.`);
    return await format.open(source, host);
  } catch (error) {
    source.close();
    throw error;
  }
}
