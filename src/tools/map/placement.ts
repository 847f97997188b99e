import { Grid, nearest, pack, plus, type Patch, type Point } from './grid.ts';

export const COMPASS: Readonly<Partial<Record<string, Point>>> = {
  North: { x: 0, y: -1 },
  South: { x: 0, y: 1 },
  East: { x: 1, y: 0 },
  West: { x: -1, y: 0 },
  NorthEast: { x: 1, y: -1 },
  NorthWest: { x: -1, y: -1 },
  SouthEast: { x: 1, y: 1 },
  SouthWest: { x: -1, y: 1 },
};

/** Where the other directions lean. They take the diagonals, which compass exits use least. */
const LEANINGS: Readonly<Partial<Record<string, Point>>> = {
  Up: { x: 1, y: -1 },
  Down: { x: -1, y: 1 },
  In: { x: 1, y: 1 },
  Out: { x: -1, y: -1 },
};

const ORIGIN: Point = { x: 0, y: 0 };

interface Link {
  readonly from: string;
  readonly to: string;
  readonly direction: string | null;
}

type Neighbours = ReadonlyMap<string, readonly { readonly id: string; readonly heading: Point }[]>;

function neighboursOf(links: readonly Link[]): Neighbours {
  const neighbours = new Map<string, { id: string; heading: Point }[]>();
  const add = (from: string, id: string, heading: Point): void => {
    const list = neighbours.get(from) ?? [];
    list.push({ id, heading });
    neighbours.set(from, list);
  };
  const headingOf = ({ direction }: Link): Point =>
    COMPASS[direction ?? ''] ?? LEANINGS[direction ?? ''] ?? { x: 1, y: 0 };
  // A room's own exits have the first say in where its neighbours go.
  for (const link of links) add(link.from, link.to, headingOf(link));
  for (const link of links) add(link.to, link.from, plus(ORIGIN, headingOf(link), -1));
  return neighbours;
}

/** The rooms that compass exits join to one room, each in its direction where that cell, or one beyond it, is free. */
function districtOf(start: string, compass: Neighbours): Patch {
  const grid = new Grid();
  grid.put(start, ORIGIN);
  for (const [id, point] of grid.patch) {
    for (const { id: next, heading } of compass.get(id) ?? []) {
      if (grid.patch.has(next)) continue;
      const inLine = [1, 2].map((steps) => plus(point, heading, steps)).find((cell) => grid.isFree(cell));
      grid.put(next, inLine ?? nearest(plus(point, heading), heading, (cell) => grid.isFree(cell)));
    }
  }
  return grid.patch;
}

/** A district, and those that other links lead to, each kept whole and set as near to its link as it fits. */
function islandOf(start: string, compass: Neighbours, others: Neighbours): Patch {
  const grid = new Grid();
  grid.putAll(districtOf(start, compass), ORIGIN);
  for (const [id, point] of grid.patch) {
    for (const { id: next, heading } of others.get(id) ?? []) {
      if (grid.patch.has(next)) continue;
      const district = districtOf(next, compass);
      const shift = nearest(plus(point, heading), heading, (cell) => grid.fits(district, cell));
      grid.putAll(district, shift);
    }
  }
  return grid.patch;
}

/** Gives each room a cell. The first room's island comes first. */
export function placeRooms(ids: readonly string[], links: readonly Link[]): Patch {
  const isCompass = (link: Link): boolean => COMPASS[link.direction ?? ''] !== undefined;
  const compass = neighboursOf(links.filter(isCompass));
  const others = neighboursOf(links.filter((link) => !isCompass(link)));
  const placed = new Set<string>();
  const islands: Patch[] = [];
  for (const id of ids) {
    if (placed.has(id)) continue;
    const island = islandOf(id, compass, others);
    for (const member of island.keys()) placed.add(member);
    islands.push(island);
  }
  return pack(islands);
}
