import type { Container, Game } from '../model/game.ts';
import type { ByteSource, Host } from '../model/host.ts';
import { containerOf, headOf, notAGame } from './recognise.ts';
import { openSqlCe } from './sqlce/open-sqlce.ts';
import { checkSqliteHeader } from './sqlite/header.ts';
import { gameFromTables } from './tables/game-from-tables.ts';

type ReaderHost = Pick<Host, 'codecs' | 'openSqlite'>;

export interface OpenOptions {
  /** Which game to take from a zip. Without it, a zip of several is refused with a `SeveralGamesError`. */
  readonly pick?: string;
  /** XML files, or zips of them, to apply over the game in this order. */
  readonly mods?: readonly ByteSource[];
}

/** The game owns the source from here on, and closes it. */
type Reader = (source: ByteSource, host: ReaderHost, pick?: string) => Game | Promise<Game>;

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

async function openZippedGame(zip: ByteSource, host: ReaderHost, pick?: string): Promise<Game> {
  const { gameInZip } = await import('./zip/find-game.ts');
  const game = await readGame(await gameInZip(zip, host.codecs, pick), host);
  const close = (): void => {
    game.source.close();
    zip.close();
  };
  return { ...game, source: { ...game.source, name: zip.name, container: 'zip', close } };
}

/** Only the usual format is loaded at start-up. */
const READERS: Readonly<Record<Container, Reader>> = {
  sqlce: openSqlCeGame,
  sqlite: openSqliteGame,
  serialized: async (source, { codecs }) =>
    (await import('./serialized/serialized-game.ts')).readSerializedGame(source, codecs),
  xml: async (source) => (await import('./xml/read-xml.ts')).readXmlGame(source),
  zip: openZippedGame,
};

async function readGame(source: ByteSource, host: ReaderHost, pick?: string): Promise<Game> {
  const head = headOf(source);
  const container = containerOf(head, host.codecs);
  if (!container) throw notAGame(source.name, head);
  return READERS[container](source, host, pick);
}

/** Opens a game of any format, told by content. `game.source.close()` closes the sources; so does a failure here. */
export async function openGame(
  source: ByteSource,
  host: ReaderHost,
  { pick, mods = [] }: OpenOptions = {},
): Promise<Game> {
  let game: Game | undefined;
  try {
    game = await readGame(source, host, pick);
    if (mods.length === 0) return game;
    return await (await import('./mods/apply-mods.ts')).applyMods(game, mods, host.codecs);
  } catch (error) {
    for (const each of [game?.source ?? source, ...mods]) each.close();
    throw error;
  }
}
