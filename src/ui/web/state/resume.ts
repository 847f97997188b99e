import type { Outcome } from '../../../host/browser/engine/contract.ts';
import type { EngineWorker } from '../../../host/browser/engine/start-worker.ts';
import { lineOfThisTab } from '../../../host/browser/storage/autosaver.ts';
import { listAutosaves } from '../../../host/browser/storage/autosaves.ts';
import type { Autosave } from '../../../host/browser/storage/database.ts';
import type { DialectVersion } from '../../../model/dialect.ts';
import { explain } from './notices.ts';

export interface Beginning {
  readonly first: Outcome;
  /** What the inputs after the save gave. */
  readonly replayed: readonly Outcome[];
  /** The autosave that play goes on from. */
  readonly from?: Autosave;
  /** Why a newer autosave could not be used. */
  readonly problem?: string;
}

/** This tab's own line comes first, so that a reload does not jump to another tab's game. */
async function candidatesFor(game: string): Promise<Autosave[]> {
  const own = lineOfThisTab(game);
  const isOwn = ({ line }: Autosave): number => Number(line === own);
  return (await listAutosaves(game))
    .sort((a, b) => isOwn(b) - isOwn(a))
    .flatMap((autosave) =>
      // Dating the earlier save back keeps the unusable one stored: a later release may be able to read it.
      autosave.earlier
        ? [autosave, { ...autosave, bytes: autosave.earlier, inputs: [], at: autosave.at - 1 }]
        : autosave,
    );
}

/** Goes on from the best autosave that can be used, or else starts the game. */
export async function begin({ engine }: EngineWorker, game: string, dialect?: DialectVersion): Promise<Beginning> {
  let problem: string | undefined;
  for (const from of await candidatesFor(game)) {
    try {
      const first = await engine.start({ dialect, resume: { name: 'the latest autosave', bytes: from.bytes } });
      const replayed = await Promise.all(from.inputs.map((input) => engine.send(input)));
      return { first, replayed, from, problem };
    } catch (error) {
      // Even a fault of ours must not let one autosave lock the player out of the game.
      problem ??= explain(error).replace(/^t/, 'T');
    }
  }
  return { first: await engine.start({ dialect }), replayed: [], problem };
}
