import type { Action } from '../model/action.ts';
import type { Direction } from '../model/enums.ts';
import type { Item } from '../model/game.ts';
import { fail } from '../operands/errors.ts';
import { labelOf } from '../operands/labels.ts';
import { requirePlayerRoom } from '../operands/lookups.ts';
import type { Task } from '../operands/task.ts';
import { Unloaded } from './ending.ts';
import { enterRoom } from './enter-room.ts';
import { dispatchPassage, LEAVING } from './events.ts';
import { runAction } from './interpreter.ts';
import { LINE_END, printBold } from './log.ts';
import type { Runtime } from './runtime.ts';
import { hasDestination, refresh, refreshLists } from './screen.ts';
import { runTurnTimers } from './timers.ts';

/** An entry of a menu that the player has picked. */
export interface MenuChoice {
  readonly action: Action;
  readonly self?: Item;
  /** What the echo calls the menu's owner. Without it there is no echo. */
  readonly echo?: string;
}

function countTurn({ world }: Runtime): void {
  world.set(world.progress, 'turns', world.progress.turns + 1);
}

function* finishMenuTurn(runtime: Runtime): Task {
  const { world } = runtime;
  if (world.progress.skipTimers) {
    runtime.quirk('restart-skips-timers-once');
    world.set(world.progress, 'skipTimers', false);
  } else {
    yield* runTurnTimers(runtime);
    refresh('status', runtime);
  }
  refreshLists(runtime);
}

export function* chooseAction({ action, self, echo }: MenuChoice, runtime: Runtime): Task {
  const { world } = runtime;
  countTurn(runtime);
  if (echo !== undefined) printBold(`${echo} - ${labelOf(action, runtime)}`, runtime);
  try {
    if (yield* runAction(action, self, runtime)) yield* finishMenuTurn(runtime);
  } catch (error) {
    if (error instanceof Unloaded) {
      world.set(world.screen, 'objects', []);
      world.set(world.screen, 'inventory', []);
    }
    throw error;
  }
}

export function* move(direction: Direction, runtime: Runtime): Task {
  const { world } = runtime;
  countTurn(runtime);
  world.set(world.progress, 'moveCancelled', false);
  world.set(world.progress, 'moving', direction);
  printBold((runtime.dialect.echoBreaksComeFirst ? LINE_END : '') + direction, runtime);
  const left = requirePlayerRoom(world);
  yield* dispatchPassage(left, LEAVING, runtime);
  if (!world.progress.moveCancelled) {
    const room = requirePlayerRoom(world);
    if (room.id !== left.id) runtime.quirk('leave-event-moves-twice');
    const exit = room.exits.find((candidate) => candidate.direction === direction);
    if (!exit || !hasDestination(exit)) fail(`room "${room.name}" has no exit ${direction} to take`);
    world.set(world.player, 'room', world.roomWithId(exit.destination)?.id ?? '');
    yield* enterRoom({ events: true, timers: true }, runtime);
  }
  world.set(world.progress, 'moving', 'Empty');
}
