export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Rooms by id, each on a cell of its own. */
export type Patch = Map<string, Point>;

export const plus = (a: Point, b: Point, times = 1): Point => ({ x: a.x + b.x * times, y: a.y + b.y * times });

/** A patch that knows which cells are taken. */
export class Grid {
  readonly patch: Patch = new Map();
  private readonly taken = new Set<string>();

  isFree({ x, y }: Point): boolean {
    return !this.taken.has(`${x},${y}`);
  }

  put(id: string, point: Point): void {
    this.patch.set(id, point);
    this.taken.add(`${point.x},${point.y}`);
  }

  fits(patch: Patch, shift: Point): boolean {
    for (const point of patch.values()) if (!this.isFree(plus(point, shift))) return false;
    return true;
  }

  putAll(patch: Patch, shift: Point): void {
    for (const [id, point] of patch) this.put(id, plus(point, shift));
  }
}

/** The acceptable point nearest to `wanted`. Of two that are equally near, the one further along `heading`. */
export function nearest(wanted: Point, heading: Point, accepts: (point: Point) => boolean): Point {
  const cost = ({ x, y }: Point): number => Math.hypot(x, y) - 0.3 * (x * heading.x + y * heading.y);
  for (let radius = 0; ; radius++) {
    const ring: Point[] = radius === 0 ? [{ x: 0, y: 0 }] : [];
    for (let along = -radius; along < radius; along++) {
      ring.push({ x: along, y: -radius }, { x: radius, y: along }, { x: -along, y: radius }, { x: -radius, y: -along });
    }
    const found = ring.sort((a, b) => cost(a) - cost(b)).find((offset) => accepts(plus(wanted, offset)));
    if (found) return plus(wanted, found);
  }
}

function boundsOf(patch: Patch): { corner: Point; width: number; height: number } {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of patch.values()) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { corner: { x: left, y: top }, width: right - left + 1, height: bottom - top + 1 };
}

/** Sets unconnected patches in rows, the first at the top left and then the tallest first, to fill about a square. */
export function pack(patches: readonly Patch[]): Patch {
  const [first, ...rest] = patches.map((patch) => ({ patch, ...boundsOf(patch) }));
  if (!first) return new Map();
  const boxes = [first, ...rest.sort((a, b) => b.height - a.height)];
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const fullWidth = boxes.reduce((widest, box) => Math.max(widest, box.width), Math.max(4, Math.ceil(Math.sqrt(area))));
  const packed: Patch = new Map();
  let [x, y, bottom] = [0, 0, 0];
  for (const { patch, corner, width, height } of boxes) {
    if (x + width > fullWidth) [x, y] = [0, bottom];
    for (const [id, point] of patch) packed.set(id, plus(plus(point, corner, -1), { x, y }));
    x += width;
    bottom = Math.max(bottom, y + height);
  }
  return packed;
}
