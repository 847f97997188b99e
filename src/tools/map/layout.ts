import type { Room } from '../../model/game.ts';
import { displayName } from '../../model/names.ts';
import type { World } from '../../model/world/world.ts';
import { placeRooms } from './placement.ts';

export interface MapNode {
  /** The room's UUID. */
  readonly id: string;
  readonly name: string;
  /** The name that play shows. */
  readonly label: string;
  /** The column and row, from 0. North is up, and no two rooms share a cell. */
  readonly x: number;
  readonly y: number;
  readonly start: boolean;
  /** The player is here. */
  readonly current: boolean;
}

export interface MapEdge {
  readonly from: string;
  readonly to: string;
  /** Null for a scripted move that is no exit. */
  readonly direction: string | null;
  /** The direction of the exit that leads back, or null if the way is one-way. */
  readonly back: string | null;
  readonly active: boolean;
  /** The name of the door on the way. */
  readonly door: string | null;
  /** The references of the actions that make this move or lay this exit. Empty for an exit that the rooms have. */
  readonly scriptedBy: readonly string[];
}

export interface MapLayout {
  readonly columns: number;
  readonly rows: number;
  readonly nodes: readonly MapNode[];
  readonly edges: readonly MapEdge[];
}

/**
 * Lays the rooms out on a grid by the directions of their exits. It reads no action. With `onlyRoomIds` it gives
 * nothing away: it has only those rooms, and only the active exits between them.
 */
export function layOutMap(world: World, onlyRoomIds?: Iterable<string>, scripted: readonly MapEdge[] = []): MapLayout {
  const only = onlyRoomIds && new Set([...onlyRoomIds].map((id) => world.roomWithId(id)));
  const rooms = world.rooms.filter((room) => world.roomWithId(room.id) === room && (only?.has(room) ?? true));
  const ids = new Set(rooms.map((room) => room.id));
  const exits = rooms.flatMap((room) => exitsOf(world, room)).filter((exit) => exit.active || !only);
  const edges = pairUp([...exits, ...scripted].filter(({ from, to }) => ids.has(from) && ids.has(to)));
  const start = world.roomWithId(world.player.startingRoom);
  const cells = placeRooms([...(start && ids.has(start.id) ? [start.id] : []), ...ids], edges);
  const nodes = rooms.map((room) => ({
    id: room.id,
    name: room.name,
    label: displayName(room),
    ...(cells.get(room.id) ?? { x: 0, y: 0 }),
    start: room === start,
    current: room === world.playerRoom,
  }));
  const extent = (axis: 'x' | 'y'): number => nodes.reduce((most, node) => Math.max(most, node[axis] + 1), 0);
  return { columns: extent('x'), rows: extent('y'), nodes, edges };
}

function exitsOf(world: World, room: Room): MapEdge[] {
  return room.exits.flatMap(({ direction, active, destination, portal }) => {
    const to = world.roomWithId(destination)?.id;
    const door = world.findItem(portal)?.name ?? null;
    return to === undefined ? [] : [{ from: room.id, to, direction, back: null, active, door, scriptedBy: [] }];
  });
}

/** Makes one edge of an exit and the like exit that leads back. */
function pairUp(edges: readonly MapEdge[]): MapEdge[] {
  const paired: MapEdge[] = [];
  const waiting = new Map<string, number>();
  for (const edge of edges) {
    const key = (from: string, to: string): string => JSON.stringify([from, to, edge.active, edge.door]);
    const pairs = edge.scriptedBy.length === 0 && edge.from !== edge.to;
    const index = pairs ? waiting.get(key(edge.to, edge.from)) : undefined;
    const other = index === undefined ? undefined : paired[index];
    if (index !== undefined && other) {
      paired[index] = { ...other, back: edge.direction };
      waiting.delete(key(edge.to, edge.from));
    } else {
      if (pairs) waiting.set(key(edge.from, edge.to), paired.length);
      paired.push(edge);
    }
  }
  return paired;
}
