import { COMMANDS } from '../../commands/table.ts';
import { CHECKS, LOOPS } from '../../conditions/table.ts';
import type { Test } from '../../conditions/test.ts';
import { RagsError } from '../../dotnet/rags-error.ts';
import { mediaTypeOf } from '../../formats/media-type.ts';
import type { Check, Command } from '../../model/action.ts';
import type { Dialect } from '../../model/dialect.ts';
import type { QuirkId } from '../../model/quirks/index.ts';
import { Journal } from '../../model/world/journal.ts';
import type { World } from '../../model/world/world.ts';
import type { ActionScope, Engine } from '../../operands/engine.ts';
import { NEUTRAL_DATE, neutralWorld } from './neutral-world.ts';

export interface Outcome {
  /** The message of the exception that RAGS would throw. */
  readonly thrown?: string;
  readonly quirks: readonly QuirkId[];
}

/** Ends a rehearsal where play would wait, or go on into other actions. */
const CURTAIN = Symbol('curtain');

function stop(): never {
  throw CURTAIN;
}

function ignore(): void {}

/** Tries single steps on the engine's own handlers, so that `check` needs no second copy of their rules. */
export class Rehearsal {
  private quirks: QuirkId[] = [];
  private readonly engine: Engine;

  constructor(start: World, dialect: Dialect) {
    this.engine = {
      world: neutralWorld(start),
      dialect,
      debug: false,
      now: () => NEUTRAL_DATE,
      random: () => 0,
      isPicture: (media) => mediaTypeOf(media).kind === 'picture',
      quirk: (id) => void this.quirks.push(id),
      spend: ignore,
      print: ignore,
      emit: ignore,
      refresh: ignore,
      pause: stop,
      ask: stop,
      askForFile: stop,
      offerEnding: stop,
      runEvent: stop,
      enterRoom: stop,
      executeTimer: stop,
      evaluate: stop,
      query: stop,
      wait: stop,
    };
  }

  /** Runs something on the neutral world, and takes back what it changed. */
  attempt(work: (engine: Engine) => unknown): Outcome {
    const { world } = this.engine;
    world.journal = new Journal();
    this.quirks = [];
    try {
      work(this.engine);
    } catch (error) {
      if (error instanceof RagsError) return { thrown: error.message, quirks: this.quirks };
      if (error !== CURTAIN) throw error;
    } finally {
      world.journal.swap();
    }
    return { quirks: this.quirks };
  }

  step(
    step: Command | Check,
    [second = '', third = '', fourth = '', text = '']: readonly string[],
    scope: ActionScope,
  ): Outcome {
    return this.attempt((engine) => {
      const own = { ...scope, self: scope.self && engine.world.itemWithId(scope.self.id) };
      if ('kind' in step) {
        const call = { part2: second, part3: third, part4: fourth, text, command: step, scope: own };
        const task = COMMANDS.get(step.type)?.(call, engine);
        return typeof task === 'object' && task.next();
      }
      const test = { step2: second, step3: third, step4: fourth, scope: own };
      return (CHECKS.get(step.type) ?? firstRoundOf(step.type))(test, engine);
    });
  }
}

function firstRoundOf(type: string): (test: Test, engine: Engine) => unknown {
  return (test, engine) => LOOPS.get(type)?.(test, engine)[Symbol.iterator]().next();
}
