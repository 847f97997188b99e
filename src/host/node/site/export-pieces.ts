import type { Step } from '../../../model/action.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Game } from '../../../model/game.ts';
import { GAME_PART, pieceName, type Piece } from '../../site/layout.ts';
import { appParts, gameParts, pieceOf, readAppPart } from './site.ts';

function hasSql(steps: readonly Step[]): boolean {
  return steps.some((step) =>
    step.kind === 'command' ? step.type === 'CT_Execute_SQL' : hasSql(step.pass) || hasSql(step.fail),
  );
}

/** Where damage hides the answer, it is taken to be yes. */
function usesSql({ player, rooms, items, characters, timers }: Game): boolean {
  try {
    return [player, ...rooms, ...items, ...characters, ...timers].some((owner) =>
      owner.actions().some((action) => Object.values(action.body()).some(hasSql)),
    );
  } catch (error) {
    if (error instanceof FileError) return true;
    throw error;
  }
}

export interface Exporting {
  onProgress(done: number, total: number): void;
  /** A damaged media file is left out, as it does not stop play. */
  onDamage(error: FileError): void;
}

/** Every piece that a game needs, with one media file in memory at a time. SQLite comes only if the game uses it. */
export function* piecesFor(game: Game, { onProgress, onDamage }: Exporting): Generator<[name: string, piece: Piece]> {
  const needsSql = usesSql(game);
  for (const name of appParts()) {
    if (needsSql || !name.startsWith('sql')) yield [name, readAppPart(name)];
  }
  const parts = [...gameParts(game)];
  for (const [done, [name, read]] of parts.entries()) {
    try {
      const bytes = read();
      for (let at = 0, piece; (piece = pieceOf(bytes, at)); at++) yield [pieceName(name, at), piece];
    } catch (error) {
      if (!(error instanceof FileError) || name === GAME_PART) throw error;
      onDamage(error);
    }
    onProgress(done + 1, parts.length);
  }
}
