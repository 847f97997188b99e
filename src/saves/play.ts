import type { DateTime } from '../dotnet/date-time.ts';
import type { DialectVersion } from '../model/dialect.ts';
import type { Game } from '../model/game.ts';
import type { Port, RsvMode, Update } from '../model/port.ts';
import type { Observer } from '../model/trace.ts';
import type { World } from '../model/world/world.ts';

export interface PlayOptions {
  /** The same game, seed and inputs give the same updates. Random if absent. */
  readonly seed?: number;
  /** Stops the game's clock at this reading. The machine's local time if absent. */
  readonly now?: DateTime;
  /** RAGS's DEBUG argument. */
  readonly debug?: boolean;
  /** Overrides the dialect of the game's version. */
  readonly dialect?: DialectVersion;
  /** Adds `trace` events to the updates. */
  readonly trace?: boolean;
  readonly observer?: Observer;
  /** A save of ours to open with, in place of the game's start. */
  readonly resume?: NamedBytes;
}

export interface NamedBytes {
  /** The file or slot, for messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A game being played: the port, and what screens and tools need beyond it. */
export interface Play extends Port {
  readonly game: Game;
  /** For reading. A load replaces it; change it only through `edit`. */
  readonly world: World;
  readonly dialect: DialectVersion;
  readonly canUndo: boolean;
  /** Whether updates carry `trace` events. */
  tracing: boolean;
  /** The save file for this moment, at any prompt. Call it between inputs. */
  save(): Uint8Array;
  /** Loads a save of ours or an `.rsv`. One that cannot be used is `refused`, and nothing changes. */
  load(file: NamedBytes, mode?: RsvMode): Promise<Update>;
  /** Changes the world as one step that undo takes back, then refreshes the screen. Refused except between turns. */
  edit(label: string, change: (world: World) => void): Promise<Update>;
  /** Goes on in another edition of the game, keeping the progress. */
  switchGame(game: Game): Promise<Update>;
  /** Ends the SQL runner, if there is one. The game stays open. */
  close(): void;
}

/** What a list of saves shows. */
export interface SaveSummary {
  readonly title: string;
  readonly room: string;
  readonly turn: number;
  /** ISO 8601, in UTC. */
  readonly savedAt: string;
  /** The main picture's name. */
  readonly picture: string | null;
  readonly ended: boolean;
}
