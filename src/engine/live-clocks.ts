import type { Timer } from '../model/game.ts';
import { idOf, isKind } from '../model/world/origin.ts';
import type { LiveClock } from '../model/world/state.ts';
import type { World } from '../model/world/world.ts';
import { asRagsError } from '../operands/errors.ts';
import type { Task } from '../operands/task.ts';
import { Overrun } from './budget.ts';
import type { Runtime } from './runtime.ts';
import { refreshLists } from './screen.ts';
import { tick } from './timers.ts';

/** Gives each live timer a clock at zero, unless it has one among `running`. */
export function startClocks(world: World, running: readonly LiveClock[] = []): void {
  const ids = world.timers.filter((timer) => timer.live).map(idOf);
  world.set(
    world.progress,
    'clocks',
    ids.map((id) => running.find((clock) => clock.timer === id) ?? { timer: id, elapsed: 0 }),
  );
}

function timerOf(clock: LiveClock, world: World): Timer | undefined {
  const timer = world.cast.withId(clock.timer);
  return timer && isKind(timer, 'timer') ? timer : undefined;
}

function periodOf(timer: Timer): number {
  return timer.seconds > 0 ? timer.seconds * 1000 : 500;
}

/** The active timer whose clock comes round first; of equals, the first in order. */
function nextDue(
  world: World,
): { readonly timer: Timer; readonly clock: LiveClock; readonly after: number } | undefined {
  let due: ReturnType<typeof nextDue>;
  for (const clock of world.progress.clocks) {
    const timer = timerOf(clock, world);
    const after = timer?.active ? Math.max(0, periodOf(timer) - clock.elapsed) : Infinity;
    if (timer && after < (due?.after ?? Infinity)) due = { timer, clock, after };
  }
  return due;
}

/**
 * Moves every clock on. An inactive timer's comes round idly. But one that is due at the very moment of `ticking`,
 * and later in order, stays due: that tick may yet switch it on.
 */
function moveClocks(world: World, ms: number, ticking?: LiveClock): void {
  let later = false;
  const clocks = world.progress.clocks.map((clock) => {
    const timer = timerOf(clock, world);
    const elapsed = clock.elapsed + ms;
    if (clock === ticking) later = true;
    if (clock === ticking || !timer) return { ...clock, elapsed: 0 };
    if (timer.active) return { ...clock, elapsed };
    const idle = elapsed % periodOf(timer);
    return { ...clock, elapsed: later && idle === 0 && elapsed > 0 ? periodOf(timer) : idle };
  });
  world.set(world.progress, 'clocks', clocks);
}

export function stopClock(world: World, timerId: string): void {
  const running = world.progress.clocks.filter((clock) => clock.timer !== timerId);
  world.set(world.progress, 'clocks', running);
}

export function* passTime(seconds: number, runtime: Runtime): Task {
  const { world } = runtime;
  const ticked = new Set<Timer>();
  let left = Math.round(seconds * 1000);
  for (let due = nextDue(world); due && due.after <= left; due = nextDue(world)) {
    runtime.spend(4 + 2 * world.progress.clocks.length);
    left -= due.after;
    moveClocks(world, due.after, due.clock);
    try {
      yield* tick(due.timer, runtime);
      refreshLists(runtime);
      ticked.add(due.timer);
    } catch (error) {
      // A timer that has got through a tick may only have been given too much time at once.
      if (error instanceof Overrun && !ticked.has(due.timer)) error.clock = due.clock.timer;
      asRagsError(error);
      runtime.quirk('error-stops-live-clock');
      stopClock(world, due.clock.timer);
    }
  }
  if (world.progress.clocks.length > 0) moveClocks(world, left);
}
