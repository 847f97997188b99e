import type { Session } from '../engine/session.ts';
import type { DialectVersion } from '../model/dialect.ts';
import type { Game } from '../model/game.ts';
import { replayPending } from './pending.ts';
import type { Save } from './schema.ts';
import { restoreState } from './state.ts';

const MAX_NAMED = 20;

interface Restored {
  readonly session: Session;
  /** Sentences for the player about what is not as it was. */
  readonly remarks: readonly string[];
  /** The save was made before the game's start had finished, and that has to be played anew. */
  readonly needsStart: boolean;
}

function listMods(mods: readonly string[]): string {
  return mods.length === 0 ? 'no mods' : `the mods ${mods.join(', ')}`;
}

function remarksOnGame({ game: stamp, dialect: savedDialect }: Save, game: Game, dialect: DialectVersion): string[] {
  const { gameVersion } = (game.source.unmodded ?? game).settings;
  const [then, now] = [listMods(stamp.mods), listMods(game.source.mods)];
  return [
    stamp.version !== gameVersion &&
      `The save is from version "${stamp.version}" of the game; this is version "${gameVersion}".`,
    then !== now && `The save was made with ${then}; now there are ${now}.`,
    savedDialect !== dialect &&
      `The save was made under the rules of RAGS ${savedDialect}; these are those of RAGS ${dialect}.`,
  ].filter((remark) => remark !== false);
}

function remarkOnMissing(missing: readonly string[]): string[] {
  const more = missing.length > MAX_NAMED ? `; and ${missing.length - MAX_NAMED} more` : '';
  return missing.length === 0 ? [] : [`This edition no longer has: ${missing.slice(0, MAX_NAMED).join('; ')}${more}.`];
}

/** Builds a new session from a save, so that the one in play is untouched if anything goes wrong. */
export async function restore(
  save: Save,
  name: string,
  dialect: DialectVersion,
  newSession: () => Session,
): Promise<Restored> {
  let session = newSession();
  const { missing, differs } = await restoreState(save.state, name, session);
  const remarks = [...remarksOnGame(save, session.world.game, dialect), ...remarkOnMissing(missing)];
  const { pending } = save;
  const mayReplay = missing.length === 0 && !differs && save.dialect === dialect;
  if (!pending || (mayReplay && (await replayPending(pending, name, session))))
    return { session, remarks, needsStart: false };
  session = newSession();
  const needsStart = pending.moves[0]?.input.type === 'start';
  if (!needsStart) await restoreState(save.state, name, session);
  remarks.push(
    `The game has changed, so play resumes from the start of ${needsStart ? 'the game' : 'the turn in which it was saved'}.`,
  );
  return { session, remarks, needsStart };
}
