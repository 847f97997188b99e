import { plus, type Point } from './grid.ts';
import type { MapEdge } from './layout.ts';
import { COMPASS } from './placement.ts';

/** In pixels. */
export const CELL = { width: 196, height: 104 };
export const BOX = { width: 132, height: 46 };

export function centreOf({ x, y }: Point): Point {
  return { x: (x + 0.5) * CELL.width, y: (y + 0.5) * CELL.height };
}

function unit({ x, y }: Point): Point {
  const length = Math.hypot(x, y) || 1;
  return { x: x / length, y: y / length };
}

interface Port {
  readonly at: Point;
  readonly outward: Point;
}

/** A compass exit leaves by its own side or corner of the box, and anything else straight towards its goal. */
function portOf(cell: Point, direction: string | null, goal: Point): Port {
  const centre = centreOf(cell);
  const heading = COMPASS[direction ?? ''];
  const ray = heading ? { x: heading.x * BOX.width, y: heading.y * BOX.height } : plus(goal, centre, -1);
  const reach = 0.5 / Math.max(Math.abs(ray.x) / BOX.width, Math.abs(ray.y) / BOX.height);
  return { at: plus(centre, ray, reach), outward: unit(ray) };
}

export interface Route {
  /** A cubic curve: the start, two control points and the end. */
  readonly curve: readonly [Point, Point, Point, Point];
  readonly middle: Point;
  /** Where the directions are written. */
  readonly labels: readonly [Point, Point];
  /** The rooms lie as the directions say, so these need not be written. */
  readonly isTrue: boolean;
  readonly isFar: boolean;
}

function leads(direction: string | null, from: Point, to: Point): boolean {
  const heading = COMPASS[direction ?? ''];
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return steps > 0 && heading?.x === (to.x - from.x) / steps && heading.y === (to.y - from.y) / steps;
}

function passesARoom(from: Point, to: Point, isTaken: (cell: Point) => boolean): boolean {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  for (let step = 1; step < steps; step++) if (isTaken(plus(from, plus(to, from, -1), step / steps))) return true;
  return false;
}

export function routeOf(edge: MapEdge, from: Point, to: Point, isTaken: (cell: Point) => boolean): Route {
  const [a, b] = [centreOf(from), centreOf(to)];
  const isLoop = edge.from === edge.to;
  const isBlocked = passesARoom(from, to, isTaken);
  const isTrue = !isBlocked && leads(edge.direction, from, to) && (edge.back === null || leads(edge.back, to, from));
  // A bow keeps a line clear of the rooms on its way, and of a true exit between the same two.
  const along = isLoop ? { x: -1, y: 0 } : unit(plus(b, a, -1));
  const bow = isLoop || isBlocked ? 80 : isTrue || edge.back !== null ? 0 : 26;
  const goal = plus(plus(a, plus(b, a, -1), 0.5), { x: -along.y, y: along.x }, bow);
  const start = portOf(from, edge.direction, plus(goal, along, isLoop ? 30 : 0));
  const end = portOf(to, edge.back, plus(goal, along, isLoop ? -30 : 0));
  const span = Math.hypot(end.at.x - start.at.x, end.at.y - start.at.y);
  const handle = isTrue ? 0 : Math.min(Math.max(span / 3, 32), 110);
  const curve = [start.at, plus(start.at, start.outward, handle), plus(end.at, end.outward, handle), end.at] as const;
  const middle = curve.reduce((sum, point, index) => plus(sum, point, index % 3 === 0 ? 1 / 8 : 3 / 8), { x: 0, y: 0 });
  const labelAt = ({ at, outward }: Port): Point => plus(at, outward, 10 + 9 * Math.abs(outward.x));
  const isFar = !isTrue && Math.hypot(to.x - from.x, to.y - from.y) > 3;
  return { curve, middle, labels: [labelAt(start), labelAt(end)], isTrue, isFar };
}
