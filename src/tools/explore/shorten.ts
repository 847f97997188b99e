import type { Move } from '../playthrough/script.ts';
import { probeDeadEnd, deadEndKey } from './dead-end.ts';
import type { Checkpoint, Finding, Terrain, Trail } from './findings.ts';
import type { Lead } from './leads.ts';
import { brokeOff, Scout, type Outcome } from './scout.ts';

/** The work allowed for one finding, in turns, and what other things count as. */
const BUDGET = { base: 4000, perMove: 20, hang: 800, load: 5 };

/** Moves that are known to lead to the finding, and the room in which each is made. */
interface Route {
  readonly moves: readonly Move[];
  readonly rooms: readonly string[];
}

/** Leaves out moves for as long as the finding still comes. */
class Shortener {
  private left: number;
  private best: Route;
  private readonly opening: Checkpoint;

  constructor(
    private readonly scout: Scout,
    private readonly finding: Finding,
    private readonly hung: ReadonlySet<string>,
  ) {
    const { moves } = finding.trail;
    this.left = BUDGET.base + BUDGET.perMove * moves.length;
    this.best = { moves, rooms: [] };
    this.opening = scout.checkpoint();
  }

  async run(): Promise<readonly Move[]> {
    this.best = (await this.replay(this.best.moves)) ?? this.best;
    for (let before = Infinity; this.length < before && this.left > 0;) {
      before = this.length;
      await this.cutDetours();
      for (let size = this.length >> 1; size > 1; size >>= 1) await this.cutPieces(size);
      await this.cutPieces(1);
    }
    return this.best.moves;
  }

  private get length(): number {
    return this.best.moves.length;
  }

  /** All that lies between two times in one room. */
  private async cutDetours(): Promise<void> {
    for (let from = 0; from < this.best.rooms.length; from++) {
      const { rooms, moves } = this.best;
      const isArrival = rooms[from] !== rooms[from - 1];
      const to = rooms.lastIndexOf(rooms[from] ?? '');
      if (to > from && (isArrival || moves[from]?.type === 'go')) await this.cut(from, to - from);
    }
  }

  private async cutPieces(size: number): Promise<void> {
    for (let from = 0; from < this.length;) if (!(await this.cut(from, size))) from += size;
  }

  private async cut(from: number, count: number): Promise<boolean> {
    const route = this.left > 0 ? await this.replay(this.best.moves.toSpliced(from, count)) : undefined;
    if (!route || route.moves.length >= this.length) return false;
    this.best = route;
    return true;
  }

  private charge(outcome: Outcome): Outcome {
    this.left -= brokeOff(outcome) ? BUDGET.hang : 1;
    return outcome;
  }

  /** Passes over moves that no longer fit, and goes on from pauses that are new. */
  private async replay(moves: readonly Move[]): Promise<Route | undefined> {
    const { scout, finding } = this;
    const rooms: string[] = [];
    this.left -= BUDGET.load;
    await scout.returnTo(this.opening);
    for (let at = 0; at < moves.length && scout.prompt !== 'ended' && rooms.length <= this.length;) {
      const move = scout.prompt === 'pause' && moves[at]?.type !== 'continue' ? undefined : moves[at++];
      const { room } = scout;
      const { refused, sightings } = this.charge(await scout.step(move ?? { type: 'continue' }));
      if (!refused) rooms.push(room);
      if (sightings.some(({ key }) => key === finding.key)) return { moves: scout.trail().moves, rooms };
    }
    if (deadEndKey(scout.room) !== finding.key) return undefined;
    const route = { moves: scout.trail().moves, rooms };
    const follow = async (lead: Lead): Promise<Outcome | undefined> =>
      this.left > 0 ? this.charge(await scout.follow(lead)) : undefined;
    return (await probeDeadEnd(scout, follow, (key) => this.hung.has(key))) && route;
  }
}

/** A way to the finding from which, if the budget lasts, no single move can be left out. */
export async function shorten(terrain: Terrain, finding: Finding, hung: ReadonlySet<string>): Promise<Trail> {
  const { seed, moves } = finding.trail;
  if (moves.length === 0) return finding.trail;
  const scout = await Scout.start(terrain, seed);
  try {
    return { seed, moves: await new Shortener(scout, finding, hung).run() };
  } finally {
    scout.play.close();
  }
}
