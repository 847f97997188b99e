import { startClocks } from '../engine/live-clocks.ts';
import { castAfterRestart } from '../engine/prepare.ts';
import { castFromRsv } from '../engine/rsv.ts';
import { freshScreen, refreshEverything } from '../engine/screen.ts';
import type { Session } from '../engine/session.ts';
import { idOf } from '../model/world/origin.ts';
import type { Progress, Screen } from '../model/world/state.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { applyChanges, changesIn } from './changes.ts';
import { digest } from './digest.ts';
import { castOfRsv } from './rags-save.ts';
import type { SavedState } from './schema.ts';

/**
 * A save holds the screen as it was, stale parts and all. This tells, without fingerprinting the whole game, whether
 * the game that loads it would show anything else.
 */
function outlookOf(session: Session): string {
  return digest([freshScreen(session.onlooker()), session.world.timers.filter((timer) => timer.live).map(idOf)]);
}

function snapshot(session: Session): SavedState {
  const { world } = session;
  const { source, imported } = world.cast;
  return {
    cast: source.kind === 'rsv' ? { kind: 'rsv', file: toBase64(source.file) } : source,
    imported: imported.map((variable) => ({
      ...variable,
      properties: variable.properties.map(({ name, value }) => ({ name, value })),
    })),
    changes: changesIn(world),
    progress: { ...world.progress },
    screen: { ...world.screen },
    outlook: outlookOf(session),
  };
}

/** The state between turns: for a turn that is still running, the state before it. */
export function captureState(session: Session): SavedState {
  const { journal } = session.world;
  if (session.pending.length === 0) return snapshot(session);
  journal.swap();
  try {
    return snapshot(session);
  } finally {
    journal.swap();
  }
}

/** Brings a new session to a saved state. Says what the game no longer has, and whether it now looks different. */
export async function restoreState(
  state: SavedState,
  name: string,
  session: Session,
): Promise<{ missing: string[]; differs: boolean }> {
  const { world, runtime } = session;
  if (state.cast.kind === 'restart') world.recast(castAfterRestart(world.game, runtime.dialect), state.cast);
  if (state.cast.kind === 'rsv') {
    const file = fromBase64(state.cast.file);
    world.recast(castFromRsv(await castOfRsv({ name, bytes: file }, runtime.host.codecs), world.game), {
      kind: 'rsv',
      file,
    });
  }
  for (const variable of state.imported) world.importVariable(variable);
  const missing = applyChanges(state.changes, world);
  for (const field of Object.keys(state.progress) as (keyof Progress)[])
    world.set(world.progress, field, state.progress[field]);
  for (const field of Object.keys(state.screen) as (keyof Screen)[])
    world.set(world.screen, field, state.screen[field]);
  const differs = outlookOf(session) !== state.outlook;
  if (differs) {
    if (!world.progress.unloaded) refreshEverything(session.onlooker());
    startClocks(world, state.progress.clocks);
  }
  return { missing, differs };
}
