import type { Room } from '../model/game.ts';
import { displayName } from '../model/names.ts';
import { itemLabel, labelOf, shown, withArticle } from '../operands/labels.ts';
import { requirePlayerRoom, visibleAmong } from '../operands/lookups.ts';
import { pasteIntoLog, pictureDestination, roomPictureArea } from '../operands/pictures.ts';
import type { Task } from '../operands/task.ts';
import { dispatchPassage, ENTERING } from './events.ts';
import { LINE_END, writeToLog, type Write } from './log.ts';
import type { Runtime } from './runtime.ts';
import { refresh, refreshLists } from './screen.ts';
import { runTurnTimers } from './timers.ts';

const ENTRY_COST = 60;

function showRoom(room: Room, runtime: Runtime): void {
  const { world } = runtime;
  const area = roomPictureArea(room, world.mediaNamed);
  const destination = pictureDestination(runtime);
  world.set(world.screen, 'roomPicture', area);
  world.set(world.screen, 'caption', displayName(room));
  if (destination === 'main') world.set(world.screen, 'mainPicture', area);
  else if (destination === 'log' && area.base !== null) pasteIntoLog(area.base, runtime);
}

function announceContents(room: Room, runtime: Runtime): void {
  const { world } = runtime;
  const items = visibleAmong(world.itemsAt('LT_ROOM', room.id), runtime);
  const names = items.map((item, index): Write => ({
    text: (index > 0 ? ', ' : '') + shown(withArticle(item, itemLabel(item, runtime)), runtime),
    emphasis: 'green',
  }));
  if (names.length > 0) writeToLog([{ text: 'You can see ' }, ...names, { text: LINE_END }], runtime);
  for (const character of world.charactersIn(room.id)) {
    writeToLog([{ text: labelOf(character, runtime), emphasis: 'green' }, { text: ` is here.${LINE_END}` }], runtime);
  }
}

export function* enterRoom(
  { events, timers }: { readonly events: boolean; readonly timers: boolean },
  runtime: Runtime,
): Task {
  const { world, dialect } = runtime;
  const entered = requirePlayerRoom(world);
  runtime.spend(ENTRY_COST);
  if (!dialect.blankLineAfterDescription) runtime.print('');
  showRoom(entered, runtime);
  if (events) yield* dispatchPassage(entered, ENTERING, runtime);
  // An event may have restarted the game, so the room is looked up afresh.
  const room = world.playerRoom;
  if (room?.id !== entered.id) {
    if (timers) runtime.quirk('diverted-move-skips-timers');
    return;
  }
  runtime.print(room.description);
  if (dialect.blankLineAfterDescription) runtime.print('');
  if (!world.game.settings.notificationsOff) announceContents(room, runtime);
  refresh('compass', runtime);
  refresh('objects', runtime);
  refresh('characters', runtime);
  if (timers) yield* runTurnTimers(runtime);
  refresh('status', runtime);
  refreshLists(runtime);
}
