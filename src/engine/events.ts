import type { Character, HasFirstTimes, Item, Room } from '../model/game.ts';
import type { ActionOwner } from '../model/world/origin.ts';
import { inGameOrder } from '../model/world/place-index.ts';
import { silently } from '../operands/errors.ts';
import { contentsOf, requirePlayerRoom, search, showsContents } from '../operands/lookups.ts';
import type { Task } from '../operands/task.ts';
import { runAction } from './interpreter.ts';
import type { Runtime } from './runtime.ts';

/** Entering or leaving a room. */
export interface Passage {
  readonly flag: keyof HasFirstTimes;
  readonly firstTime: string;
  readonly everyTime: string;
}

export const ENTERING: Passage = {
  flag: 'enterFirstTime',
  firstTime: '<<On Player Enter First Time>>',
  everyTime: '<<On Player Enter>>',
};
export const LEAVING: Passage = {
  flag: 'leaveFirstTime',
  firstTime: '<<On Player Leave First Time>>',
  everyTime: '<<On Player Leave>>',
};

/** Runs an owner's action of that name, if it has one, active or not. */
export function* runEvent(owner: ActionOwner, name: string, runtime: Runtime): Task {
  runtime.spend(2);
  const action = search(owner.actions(), name, runtime);
  if (!action) return;
  if (!action.active) runtime.quirk('inactive-event-runs');
  yield* runAction(action, 'locationType' in owner ? owner : undefined, runtime);
}

function* tellRoomAndPlayer(name: string, runtime: Runtime): Task {
  yield* runEvent(requirePlayerRoom(runtime.world), name, runtime);
  yield* runEvent(runtime.world.player, name, runtime);
}

function* tellEveryone(name: string, passage: Passage, runtime: Runtime): Task {
  const { world } = runtime;
  const original = world.player.room;
  function* visit(thing: Item | Character): Task {
    runtime.spend(2);
    if (!thing[passage.flag]) {
      world.set(thing, passage.flag, true);
      yield* runEvent(thing, passage.firstTime, runtime);
    }
    if (name === passage.everyTime && (passage === LEAVING || world.player.room === original))
      yield* runEvent(thing, name, runtime);
  }
  yield* tellRoomAndPlayer(name, runtime);
  for (const item of inGameOrder(() => world.itemsAt('LT_ROOM', requirePlayerRoom(world).id))) {
    yield* visit(item);
    if (showsContents(item)) for (const content of inGameOrder(() => contentsOf(world, item))) yield* visit(content);
  }
  for (const character of inGameOrder(() => world.charactersIn(requirePlayerRoom(world).id))) yield* visit(character);
}

/** Dispatches a passage's first-time event, if the room has not had it, and then its plain one. */
export function* dispatchPassage(room: Room, passage: Passage, runtime: Runtime): Task {
  const { world } = runtime;
  if (!room[passage.flag]) {
    world.set(room, passage.flag, true);
    yield* silently(tellEveryone(passage.firstTime, passage, runtime), runtime);
    if (passage === ENTERING && world.player.room !== room.id) runtime.quirk('enter-events-run-twice');
  }
  yield* silently(tellEveryone(passage.everyTime, passage, runtime), runtime);
}

export function dispatchGameStart(runtime: Runtime): Task {
  return silently(tellRoomAndPlayer('<<On Game Start>>', runtime), runtime);
}
