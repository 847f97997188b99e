import { RagsError } from '../dotnet/rags-error.ts';
import type { Engine } from './engine.ts';
import type { Task } from './task.ts';

/** Throws what RAGS would. */
export function fail(reason: string): never {
  throw new RagsError(reason);
}

/** Lets our own bugs and the engine's limits pass a handler that is meant for the game's exceptions. */
export function asRagsError(error: unknown): RagsError {
  if (error instanceof RagsError) return error;
  throw error;
}

/** Runs a task whose exceptions RAGS discards. */
export function* silently(task: Task, engine: Engine): Task {
  try {
    yield* task;
  } catch (error) {
    asRagsError(error);
    engine.quirk('error-swallowed');
  }
}
