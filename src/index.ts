/** The whole public API. Whatever is exported here has to keep working in every later release. */
import { localReading } from './dotnet/date-time.ts';
import { mediaTypeOf } from './formats/media-type.ts';
import { createNodeHost } from './host/node/node-host.ts';
import { openGameAt } from './host/node/open-game-at.ts';
import { firstBy } from './model/names.ts';
import type { Port } from './model/port.ts';
import type { Play } from './saves/play.ts';
import { startPlay } from './saves/start-play.ts';

export { FileError } from './model/file-error.ts';
export type { GameEvent, Input, Port, Prompt, Update, View } from './model/port.ts';
export type { TestListener, TestRegistry, TestResult, TestSummary } from './tools/playthrough/results.ts';

export interface OpenOptions {
  /** Paths of mods, applied in order. */
  readonly mods?: readonly string[];
  /** Which game to open, in a zip that holds several. */
  readonly pick?: string;
}

export interface StartOptions {
  /** The same game, seed, time and inputs give the same updates. */
  readonly seed?: number;
  /** Stops the game's clock at this date's local time. */
  readonly now?: Date;
  /** Follows the rules of this RAGS, whatever the game's version. */
  readonly dialect?: 2 | 3;
}

export interface OpenedGame {
  readonly title: string;
  /** Sentences about faults that did not stop the game from opening. */
  readonly warnings: readonly string[];
  /** Begins a new play, apart from any other. */
  start(options?: StartOptions): Promise<Port>;
  /** The media file that an update names. Throws a `FileError` if it is damaged. */
  media(name: string): { readonly mime: string; readonly bytes: Uint8Array } | undefined;
  /** Releases the file, and ends every play of it. */
  close(): void;
}

/** Opens a game of any format. Rejects with a `FileError`, whose message is a sentence for the user. */
export async function openGame(path: string, { mods, pick }: OpenOptions = {}): Promise<OpenedGame> {
  const game = await openGameAt(path, mods, pick);
  const mediaNamed = firstBy(game.media, ({ name }) => name);
  const plays: Play[] = [];
  return {
    title: game.settings.title,
    warnings: game.source.warnings,
    async start({ seed, now, dialect } = {}) {
      const play = await startPlay(game, createNodeHost(), { seed, dialect, now: now && localReading(now.getTime()) });
      plays.push(play);
      // Only the port is promised, so only the port is handed out.
      return {
        get update() {
          return play.update;
        },
        send: (input) => play.send(input),
      };
    },
    media(name) {
      const media = mediaNamed(name);
      return media && { mime: mediaTypeOf(media).mime, bytes: media.read() };
    },
    close() {
      for (const play of plays) play.close();
      game.source.close();
    },
  };
}
