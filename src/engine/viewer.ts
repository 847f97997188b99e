import { MIN_DATE } from '../dotnet/date-time.ts';
import { RagsError } from '../dotnet/rags-error.ts';
import type { Dialect } from '../model/dialect.ts';
import type { World } from '../model/world/world.ts';
import type { Engine } from '../operands/engine.ts';
import { Budget, MAX_STEPS, Overrun } from './budget.ts';

/** The view is worked out for every update, so it gets only a part of what a turn may take. */
const ONLOOKER_STEPS = MAX_STEPS / 10;

/** Enough of the engine to work out what is shown, without changing anything. */
export type Viewer = Pick<Engine, 'world' | 'dialect' | 'now' | 'quirk' | 'spend'>;

/** A viewer for use outside play: it reports no quirks, and has a budget of its own. */
export function onlooker(world: World, dialect: Dialect): Viewer {
  const budget = new Budget(ONLOOKER_STEPS);
  return { world, dialect, now: () => MIN_DATE, quirk: () => undefined, spend: (steps) => budget.spend(steps) };
}

/** What `look` gives, or undefined where the game's own faults prevent it. */
export function ifPossible<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof RagsError || error instanceof Overrun) return undefined;
    throw error;
  }
}
