import { idOf, originOf } from '../model/world/origin.ts';
import { BLANK_SCREEN } from '../model/world/state.ts';
import type { World } from '../model/world/world.ts';
import type { Task } from '../operands/task.ts';
import { prompt } from './driver.ts';
import { startClocks } from './live-clocks.ts';
import { castAfterRestart, prepareGame } from './prepare.ts';
import { loadRsv } from './rsv.ts';
import type { Runtime } from './runtime.ts';
import { sortedLists } from './sorting.ts';
import { openGame } from './start.ts';

/** The player said "No" at the ending. Nothing more runs: this passes every handler, up to the session. */
export class Unloaded extends Error {}

function restoreCopy(runtime: Runtime): void {
  const { world, dialect } = runtime;
  const shown = new Map(world.statusItems.map((item) => [idOf(item), item.visible]));
  const { items, settings } = world.game;
  const sorted = sortedLists(settings);
  const marked = items.some((item) => item.important || item.group !== '');
  if (sorted.items || sorted.characters || marked) runtime.quirk('restart-forgets-order');
  world.recast(castAfterRestart(world.game, dialect), { kind: 'restart' });
  for (const item of world.statusItems) world.set(item, 'visible', shown.get(idOf(item)) ?? item.visible);
}

function forgetLayers(world: World): void {
  for (const media of world.media) world.set(media, 'layers', world.game.media[originOf(media).index]?.layers ?? []);
}

/** What SQL wrote stays: in RAGS it went into the very file that is read again. */
function readAfresh(runtime: Runtime): void {
  const { world } = runtime;
  world.recast(prepareGame(world.game, runtime.dialect), { kind: 'start' });
  world.set(world.progress, 'turns', 0);
  world.set(world.progress, 'openMarkup', '');
  world.set(world.screen, 'compassPicture', BLANK_SCREEN.compassPicture);
  world.set(world.screen, 'upDownPicture', BLANK_SCREEN.upDownPicture);
  forgetLayers(world);
  startClocks(world);
  runtime.emit({ type: 'restored', log: [] });
}

function* restart(runtime: Runtime): Task {
  runtime.world.set(runtime.world.progress, 'skipTimers', true);
  if (runtime.dialect.restartsAfresh) readAfresh(runtime);
  else restoreCopy(runtime);
  yield* openGame(runtime, { restarting: true });
}

/** True if the command list that ended the game is to be abandoned. */
export function* offerEnding(runtime: Runtime): Task<boolean> {
  const { world } = runtime;
  const reply = yield* prompt({ type: 'ended' });
  if (reply.type === 'restart') {
    yield* restart(runtime);
    return true;
  }
  if (reply.type === 'rsv') {
    yield* loadRsv(reply, runtime);
    return runtime.dialect.endingAbortsList;
  }
  world.set(world.progress, 'unloaded', true);
  world.set(world.screen, 'compass', []);
  throw new Unloaded();
}
