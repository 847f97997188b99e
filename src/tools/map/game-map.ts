import type { Room } from '../../model/game.ts';
import { isKind } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { referenceTo } from '../inspect/naming.ts';
import { allCommands } from '../inspect/steps/walk.ts';
import { layOutMap, type MapEdge, type MapLayout } from './layout.ts';
import { roomOf, scriptedMoves, type Move } from './moves.ts';

/** A room that actions can take the player to from anywhere. */
interface Arrival {
  readonly to: string;
  readonly scriptedBy: readonly string[];
}

export interface GameMap extends MapLayout {
  readonly title: string;
  readonly arrivals: readonly Arrival[];
}

/** Undefined where the action goes about with the player, or its owner starts in no room. */
function originOfMove({ owner, exit }: Move, world: World): Room | undefined {
  return exit?.room ?? (isKind(owner, 'item') && owner.carryable ? undefined : roomOf(owner, world));
}

function repeatsAnExit({ exit, to }: Move): boolean {
  return exit?.room.exits.some((own) => own.direction === exit.direction && own.destination === to.id) ?? false;
}

/** The whole game's map: its exits, and the moves that its actions make. */
export function mapOfGame(world: World): GameMap {
  const edges: MapEdge[] = [];
  const arrivals: Arrival[] = [];
  const actionsByWay = new Map<string, string[]>();
  for (const move of scriptedMoves(allCommands(world), world)) {
    const [from, to, direction] = [originOfMove(move, world)?.id, move.to.id, move.exit?.direction ?? null];
    if (from === to || repeatsAnExit(move)) continue;
    const way = JSON.stringify([from, to, direction]);
    const scriptedBy = actionsByWay.get(way) ?? [];
    if (scriptedBy.length === 0) {
      actionsByWay.set(way, scriptedBy);
      if (from === undefined) arrivals.push({ to, scriptedBy });
      else edges.push({ from, to, direction, back: null, active: true, door: null, scriptedBy });
    }
    const reference = referenceTo(world, move.action);
    if (!scriptedBy.includes(reference)) scriptedBy.push(reference);
  }
  return { title: world.game.settings.title, ...layOutMap(world, undefined, edges), arrivals };
}
