import type { Cast, Game } from '../model/game.ts';
import { firstBy } from '../model/names.ts';
import type { RsvMode } from '../model/port.ts';
import type { Task } from '../operands/task.ts';
import { enterRoom } from './enter-room.ts';
import { startClocks } from './live-clocks.ts';
import { mergeCast } from './rsv-merge.ts';
import type { Runtime } from './runtime.ts';
import { refresh } from './screen.ts';
import { playOpeningMusic } from './start.ts';

/** A save of the original player, already read, and how to apply it. */
export interface RsvLoad {
  readonly type: 'rsv';
  readonly mode: RsvMode;
  readonly file: Uint8Array;
  readonly cast: Cast;
}

/** The save's cast, with what no save holds taken from the game. */
export function castFromRsv(saved: Cast, game: Game): Cast {
  const withId = firstBy(game.items, (item) => item.id);
  return {
    ...saved,
    items: saved.items.map((item) => ({
      ...item,
      important: withId(item.id)?.important ?? false,
      group: withId(item.id)?.group ?? '',
    })),
    statusItems: saved.statusItems.length > 0 ? saved.statusItems : game.statusItems,
  };
}

/** Loads as RAGS does: the turn counter and the log stay, and it costs the timers a turn. */
export function* loadRsv({ mode, file, cast }: RsvLoad, runtime: Runtime): Task {
  const { world } = runtime;
  world.set(world.progress, 'unloaded', false);
  if (mode === 'replace') world.recast(castFromRsv(cast, world.game), { kind: 'rsv', file });
  else mergeCast(cast, world);
  if (!world.playerRoom) world.set(world.player, 'room', world.player.startingRoom);
  startClocks(world);
  refresh('inventory', runtime);
  refresh('objects', runtime);
  refresh('portrait', runtime);
  yield* enterRoom({ events: false, timers: true }, runtime);
  playOpeningMusic(runtime);
}
