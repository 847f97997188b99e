import type { Move, Session } from '../engine/session.ts';
import type { Action } from '../model/action.ts';
import type { Codecs } from '../model/host.ts';
import { originOf } from '../model/world/origin.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { digest } from './digest.ts';
import { actionDigest, contentDigest } from './identity.ts';
import { castOfRsv } from './rags-save.ts';
import type { Save, SavedMove } from './schema.ts';

type Pending = NonNullable<Save['pending']>;

function packMove({ input, now }: Move): SavedMove {
  if (input.type === 'rsv') return { input: { type: 'rsv', mode: input.mode, file: toBase64(input.file) }, now };
  if (input.type !== 'file') return { input, now };
  const { file } = input;
  return { input: { type: 'file', file: file.kind === 'done' ? { ...file, bytes: toBase64(file.bytes) } : file }, now };
}

async function unpackMove({ input, now }: SavedMove, name: string, codecs: Codecs): Promise<Move> {
  if (input.type === 'rsv') {
    const bytes = fromBase64(input.file);
    return { input: { ...input, file: bytes, cast: await castOfRsv({ name, bytes }, codecs) }, now };
  }
  if (input.type !== 'file') return { input, now };
  const { file } = input;
  return {
    input: { type: 'file', file: file.kind === 'done' ? { ...file, bytes: fromBase64(file.bytes) } : file },
    now,
  };
}

/** Changes with anything that could make the same moves mean something else. */
function editionOf({ world, runtime }: Session): string {
  const actions = [...runtime.actions.started].map((action) => actionDigest(originOf(action).base as Action));
  return digest([contentDigest(world.game), actions]);
}

/** A turn that is waiting for the player is saved as the moves that led there. */
export function capturePending(session: Session): Pending | undefined {
  return session.pending.length > 0 ? { moves: session.pending.map(packMove), edition: editionOf(session) } : undefined;
}

/** Plays the moves again, unseen. False if this is another edition, and the session is then to be thrown away. */
export async function replayPending({ moves, edition }: Pending, name: string, session: Session): Promise<boolean> {
  for (const move of moves) {
    const outcome = await session.play(await unpackMove(move, name, session.runtime.host.codecs));
    if ('refused' in outcome || session.pending.length === 0) return false;
  }
  return editionOf(session) === edition;
}
