import { prepareGame } from '../engine/prepare.ts';
import { Database } from '../engine/programs.ts';
import type { Setting } from '../engine/runtime.ts';
import { Session } from '../engine/session.ts';
import { DIALECTS, dialectVersionOf, type DialectVersion } from '../model/dialect.ts';
import { FileError } from '../model/file-error.ts';
import type { Game } from '../model/game.ts';
import type { Host } from '../model/host.ts';
import { World } from '../model/world/world.ts';
import type { PlayOptions } from './play.ts';

/** Makes sessions of one game, each in the state before its start. */
export interface Sessions {
  readonly game: Game;
  readonly dialect: DialectVersion;
  readonly create: () => Session;
  readonly close: () => void;
}

export async function sessionsOf(game: Game, host: Host, options: PlayOptions): Promise<Sessions> {
  const version = options.dialect ?? dialectVersionOf(game);
  const dialect = DIALECTS[version];
  const cast = prepareGame(game, dialect);
  if (!cast.rooms.some(({ id }) => id.toLowerCase() === cast.player.startingRoom.toLowerCase())) {
    throw new FileError(`${game.source.name} has no starting room, so it cannot be played.`);
  }
  const setting: Setting = {
    host,
    dialect,
    database: new Database(game, host),
    debug: options.debug ?? false,
    renderHtml: dialect.htmlLog ? (await import('../text/html/render-html.ts')).renderHtml : undefined,
  };
  const seed = options.seed ?? Math.random() * 2 ** 32;
  const create = (): Session => {
    const world = new World(game, cast);
    world.set(world.progress, 'random', seed ^ (seed / 2 ** 32));
    return new Session(world, setting);
  };
  return { game, dialect: version, create, close: () => setting.database.close() };
}
