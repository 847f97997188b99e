/** What a task hands to the engine when it cannot go on by itself. Only the engine looks inside. */
interface Suspension {
  readonly kind: string;
}

/** Work that may have to wait, for the player or for something slow, at any depth. */
export type Task<Result = void> = Generator<Suspension, Result, unknown>;
