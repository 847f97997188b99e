import type { ChosenGame, GameInfo } from '../engine/contract.ts';
import { database, type RecentGame } from './database.ts';

const GAMES_KEPT = 8;
/** A larger game is remembered without a copy, and has to be chosen again. */
const LARGEST_COPY = 100 * 2 ** 20;

export interface ListedGame extends RecentGame {
  readonly hasCopy: boolean;
}

/** Newest first. */
export async function listRecentGames(): Promise<ListedGame[]> {
  const opened = await database();
  const [games, copies] = await Promise.all([opened.getAll('recent'), opened.getAllKeys('copies')]);
  return games.sort((a, b) => b.at - a.at).map((game) => ({ ...game, hasCopy: copies.includes(game.game) }));
}

export async function readCopy(game: string): Promise<ChosenGame | undefined> {
  return (await database()).get('copies', game);
}

export async function touchRecentGame({ key, title, author, fileName }: GameInfo): Promise<void> {
  const opened = await database();
  const before = await opened.get('recent', key);
  await opened.put('recent', { ...before, game: key, title, author, fileName, at: Date.now() });
  for (const { game } of (await listRecentGames()).slice(GAMES_KEPT)) await forgetRecentGame(game);
}

/** Replaces any earlier copy, which may be of another edition. */
export async function keepCopy(game: string, chosen: ChosenGame): Promise<void> {
  const opened = await database();
  await opened.delete('copies', game);
  const files = [...chosen.files, ...chosen.mods];
  if (files.reduce((size, { blob }) => size + blob.size, 0) > LARGEST_COPY) return;
  await opened.put('copies', chosen, game);
}

export async function setCover(game: string, cover: Blob): Promise<void> {
  const opened = await database();
  const recent = await opened.get('recent', game);
  if (recent) await opened.put('recent', { ...recent, cover });
}

/** The game's saves stay. */
export async function forgetRecentGame(game: string): Promise<void> {
  const opened = await database();
  await Promise.all([opened.delete('recent', game), opened.delete('copies', game)]);
}
