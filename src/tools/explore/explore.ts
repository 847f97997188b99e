import { pickWeighted, seededRandom, type Random } from '../random.ts';
import { deadEndKey } from './dead-end.ts';
import type { Harvest, Orders } from './expedition.ts';
import { FINDING_KINDS, keepShortest, type Checkpoint, type Finding } from './findings.ts';
import { addKnowledge, noKnowledge, type Knowledge } from './knowledge.ts';

export interface Exploration {
  readonly turns: number;
  readonly known: Knowledge;
  /** By kind, and then in the order of finding. */
  readonly findings: readonly Finding[];
}

export interface ExploreOptions {
  readonly seed: number;
  readonly turns: number;
  /** Runs an expedition, anywhere. */
  readonly send: (orders: Orders) => Promise<Harvest>;
  /** Asked after a round that brought nothing new. True ends the exploration early. */
  readonly isEnough?: (reached: ReadonlySet<string>) => boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

const EXPEDITION_TURNS = 500;
/** Expeditions of one round run side by side. The number must not depend on the machine. */
const ROUND = { least: 8, most: 64, aimedCount: 16 };
const SHARE_FROM_OPENING = 0.15;
/** A game that hangs more often than this would take hours, and show nothing more. */
const [SOME_HANGS, TURNS_PER_HANG] = [20, 500];
const MAX_BASES = 2000;
const MAX_GAME_SEED = 1_000_000;

interface Base {
  readonly checkpoint: Checkpoint;
  uses: number;
}

/** Gathers what expeditions bring back, and sends the next ones on from where something new was last seen. */
class Headquarters {
  readonly known = noKnowledge();
  readonly findings = new Map<string, Finding>();
  private bases: Base[] = [];

  constructor(private readonly random: Random) {}

  get discoveries(): number {
    return this.known.reached.size + this.known.tries.size + this.findings.size;
  }

  orders(turns: number): Orders {
    const deadEnds = new Set(
      [...this.findings.values()].filter(({ kind }) => kind === 'dead-end').map(({ key }) => key),
    );
    const seed = 1 + Math.floor(this.random() * MAX_GAME_SEED);
    return { seed, turns, known: this.known, deadEnds, base: this.chooseBase(deadEnds) };
  }

  takeIn({ learnt, findings, checkpoints }: Harvest): void {
    addKnowledge(this.known, learnt);
    for (const finding of findings) keepShortest(this.findings, finding);
    this.bases = [...this.bases, ...checkpoints.map((checkpoint) => ({ checkpoint, uses: 0 }))].slice(-MAX_BASES);
  }

  /** Rooms with few checkpoints have been seen least, and are the likeliest to border on the unknown. */
  private chooseBase(deadEnds: ReadonlySet<string>): Checkpoint | undefined {
    if (this.random() < SHARE_FROM_OPENING) return undefined;
    const crowds = new Map<string, number>();
    for (const { checkpoint, uses } of this.bases) {
      crowds.set(checkpoint.room, (crowds.get(checkpoint.room) ?? 0) + 1 + uses);
    }
    const base = pickWeighted(
      this.bases.filter(({ checkpoint }) => !deadEnds.has(deadEndKey(checkpoint.room))),
      ({ checkpoint, uses }) => 1 / ((1 + uses) * (crowds.get(checkpoint.room) ?? 1)) ** 2,
      this.random,
    );
    if (base) base.uses++;
    return base?.checkpoint;
  }
}

/** The turns of each expedition, in rounds. The first goes alone, to spare the others the obvious and its hangs. */
function* roundsOf(turns: number): Generator<number[]> {
  const count = Math.ceil(turns / EXPEDITION_TURNS);
  const size = Math.min(ROUND.most, Math.max(ROUND.least, Math.ceil(count / ROUND.aimedCount)));
  const shareOf = (index: number): number => Math.min(EXPEDITION_TURNS, turns - index * EXPEDITION_TURNS);
  yield [shareOf(0)];
  for (let first = 1; first < count; first += size) {
    yield Array.from({ length: Math.min(size, count - first) }, (_, at) => shareOf(first + at));
  }
}

/** The same seed and turns give the same result, in whatever order the expeditions finish. */
export async function explore({ seed, turns, send, isEnough, onProgress }: ExploreOptions): Promise<Exploration> {
  const headquarters = new Headquarters(seededRandom(seed));
  let [played, done, hangs] = [0, 0, 0];
  for (const round of roundsOf(turns)) {
    const harvests = await Promise.all(
      round.map(async (share) => {
        const harvest = await send(headquarters.orders(share));
        onProgress?.((done += share), turns);
        return harvest;
      }),
    );
    const { discoveries } = headquarters;
    for (const harvest of harvests) {
      headquarters.takeIn(harvest);
      played += harvest.turns;
      hangs += harvest.hangs;
    }
    if (hangs > SOME_HANGS + played / TURNS_PER_HANG) break;
    if (headquarters.discoveries === discoveries && isEnough?.(headquarters.known.reached)) break;
  }
  const found = [...headquarters.findings.values()];
  const findings = FINDING_KINDS.flatMap((kind) => found.filter((finding) => finding.kind === kind));
  return { turns: played, known: headquarters.known, findings };
}
