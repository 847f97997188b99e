import type { DateTime } from '../dotnet/date-time.ts';
import type { Dialect } from '../model/dialect.ts';
import type { Character, Exit, Item, Room } from '../model/game.ts';
import type { QuirkId } from '../model/quirks/index.ts';
import type { World } from '../model/world/world.ts';

/** What macros and tags need from play. */
export interface TextContext {
  readonly world: World;
  readonly dialect: Dialect;
  now(): DateTime;
  quirk(id: QuirkId): void;
  /** Charges heavy work to the turn's budget, and may throw to end the turn. A step is about 0.2 microseconds. */
  spend(steps: number): void;
}

/** What the innermost running loop has come to. */
export type LoopItem = Room | Exit | Item | Character;
