import { prepareGame } from '../../engine/prepare.ts';
import { DIALECTS, dialectVersionOf } from '../../model/dialect.ts';
import type { Game } from '../../model/game.ts';
import { World } from '../../model/world/world.ts';

/** The game as RAGS has it once loaded, with the player in the starting room and no action run yet. */
export function startingWorld(game: Game): World {
  const world = new World(prepareGame(game, DIALECTS[dialectVersionOf(game)]));
  const { startingRoom } = world.player;
  world.set(world.player, 'room', world.roomWithId(startingRoom)?.id ?? startingRoom);
  return world;
}
