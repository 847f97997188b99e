import { openGameAt } from '../../host/node/open-game-at.ts';
import type { Game } from '../../model/game.ts';
import type { GameOptions } from '../open.ts';

let kept: { readonly key: string; readonly game: Game } | undefined;

/** Opens a game, unless it is the one that this thread's last job used. */
export async function keptGame(path: string, { mod, pick }: GameOptions): Promise<Game> {
  const key = JSON.stringify([path, mod, pick]);
  if (kept?.key !== key) {
    kept?.game.source.close();
    kept = undefined;
    kept = { key, game: await openGameAt(path, mod, pick) };
  }
  return kept.game;
}
