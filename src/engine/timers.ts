import type { Timer } from '../model/game.ts';
import { search } from '../operands/lookups.ts';
import type { Task } from '../operands/task.ts';
import { runEvent } from './events.ts';
import type { Runtime } from './runtime.ts';
import { refresh, refreshLists } from './screen.ts';

const EACH_TURN = '<<On Each Turn>>';

/** True if the timer reset itself and so is to tick again. */
export function* tick(timer: Timer, runtime: Runtime): Task<boolean> {
  const { world } = runtime;
  runtime.spend(1);
  world.set(world.progress, 'timerReset', false);
  if (!timer.active) return false;
  world.set(timer, 'turnNumber', (timer.turnNumber + 1) | 0);
  if (timer.type === 'TT_LENGTH' && timer.turnNumber > timer.length) {
    if (timer.restart) runtime.quirk('silent-timer-turn');
    world.set(timer, 'turnNumber', 0);
    world.set(timer, 'active', timer.restart);
  } else {
    yield* runEvent(timer, EACH_TURN, runtime);
    if (world.progress.timerReset) return true;
    yield* runEvent(timer, `<<On Turn ${timer.turnNumber}>>`, runtime);
    if (world.progress.timerReset) return true;
    if (timer.turnNumber === timer.length) yield* runEvent(timer, '<<On Last Turn>>', runtime);
  }
  refresh('status', runtime);
  return false;
}

/** Makes a timer the current one for the length of a task. */
function* asCurrent(timer: Timer, task: Task, { world }: Runtime): Task {
  const before = world.progress.currentTimer;
  world.set(world.progress, 'currentTimer', timer.name);
  try {
    yield* task;
  } finally {
    world.set(world.progress, 'currentTimer', before);
    world.set(world.progress, 'timerReset', false);
  }
}

function* tickUntilDone(timer: Timer, runtime: Runtime): Task {
  while (yield* tick(timer, runtime)) runtime.quirk('reset-timer-ticks-again');
}

export function* runTurnTimers(runtime: Runtime): Task {
  const { world } = runtime;
  // By position, because a restart in one timer swaps the list under the rest.
  for (let index = 0, timer = world.timers[0]; timer; timer = world.timers[++index]) {
    if (timer.active && !timer.live) yield* asCurrent(timer, tickUntilDone(timer, runtime), runtime);
  }
  refreshLists(runtime);
}

function* runWhileReset(timer: Timer, runtime: Runtime): Task {
  const { world } = runtime;
  do {
    world.set(world.progress, 'timerReset', false);
    yield* runEvent(timer, EACH_TURN, runtime);
  } while (world.progress.timerReset);
}

/** CT_EXECUTETIMER, which is no tick: only the each-turn action runs. */
export function* executeTimer(timer: Timer, runtime: Runtime): Task {
  if (search(timer.actions(), EACH_TURN, runtime)) yield* asCurrent(timer, runWhileReset(timer, runtime), runtime);
}
