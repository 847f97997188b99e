import { pickWeighted, seededRandom, type Random } from '../random.ts';
import { Chooser } from './chooser.ts';
import { deadEndKey, probeDeadEnd } from './dead-end.ts';
import { keepShortest, type Checkpoint, type Finding, type Terrain } from './findings.ts';
import { Notebook, type Knowledge } from './knowledge.ts';
import type { Lead } from './leads.ts';
import { brokeOff, Scout, type Outcome } from './scout.ts';

/** An expedition's result depends on nothing else. */
export interface Orders {
  /** Seeds the game, if it starts from the opening, and the expedition's choices. */
  readonly seed: number;
  readonly turns: number;
  readonly known: Knowledge;
  readonly deadEnds: ReadonlySet<string>;
  /** Where to start. The opening, if absent. */
  readonly base?: Checkpoint;
}

export interface Harvest {
  readonly turns: number;
  readonly hangs: number;
  readonly learnt: Knowledge;
  readonly findings: readonly Finding[];
  readonly checkpoints: readonly Checkpoint[];
}

/** After this many turns in one room with nothing new, it may be a dead end. */
const RUT = 20;
/** Each takes as long as thousands of turns. */
const MAX_HANGS = 3;
/** Where nearly every turn shows something new, saves would take most of the time, so each waits this much longer. */
const CHECKPOINT_SPACING = 6;

class Expedition {
  private readonly random: Random;
  private readonly chooser: Chooser;
  private readonly notebook: Notebook;
  private readonly findings = new Map<string, Finding>();
  private readonly checkpoints: Checkpoint[] = [];
  private turns = 0;
  private hangs = 0;
  private turnsInRut = 0;
  private nextCheckpointTurn = 0;
  /** Whether something new was reached since the last checkpoint. */
  private hasNews = false;
  private crashed = false;

  constructor(
    private readonly scout: Scout,
    private readonly orders: Orders,
  ) {
    this.random = seededRandom(orders.seed, 1);
    this.notebook = new Notebook(orders.known);
    this.chooser = new Chooser(this.notebook, this.random);
  }

  async run(): Promise<Harvest> {
    const { scout, orders } = this;
    this.takeIn(scout.opening);
    const homes = [scout.checkpoint(), ...(orders.base ? [orders.base] : [])];
    if (orders.base) await scout.returnTo(orders.base);
    while (this.mayGoOn) {
      if (await this.advance()) continue;
      if (scout.distance === 0) break;
      // Coming back counts as a turn, or a hopeless base could keep it going for ever.
      this.turns++;
      await this.comeBack([...homes, ...this.checkpoints]);
    }
    const { turns, hangs, notebook, findings, checkpoints } = this;
    return { turns, hangs, learnt: notebook.learnt, findings: [...findings.values()], checkpoints };
  }

  private get mayGoOn(): boolean {
    return this.turns < this.orders.turns && this.hangs < MAX_HANGS;
  }

  /** False where there is no going on. */
  private async advance(): Promise<boolean> {
    if (this.scout.prompt === 'ended' || this.crashed) return false;
    const lead =
      this.turnsInRut < RUT ? this.chooser.choose(this.scout.leads(), this.scout.play.update.view) : undefined;
    if (!lead) return this.escape();
    await this.follow(lead);
    return true;
  }

  private async escape(): Promise<boolean> {
    const { scout } = this;
    const [key, trail] = [deadEndKey(scout.room), scout.trail()];
    // The same room may be a trap in one state and not in another, so it is only left sooner.
    if (this.orders.deadEnds.has(key) || this.findings.has(key)) return false;
    const deadEnd = await probeDeadEnd(
      scout,
      (lead) => this.follow(lead),
      (each) => this.notebook.has('hung', each),
    );
    if (deadEnd) keepShortest(this.findings, { ...deadEnd, trail });
    this.turnsInRut = 0;
    return !deadEnd;
  }

  private async follow(lead: Lead): Promise<Outcome | undefined> {
    if (!this.mayGoOn) return undefined;
    const { scout } = this;
    const { room } = scout;
    this.turns++;
    this.notebook.addTry(lead.key);
    const outcome = await scout.follow(lead);
    this.turnsInRut = scout.room === room ? this.turnsInRut + 1 : 0;
    if (outcome.changed) for (const key of [lead.key, scout.context]) this.notebook.add('effective', key);
    if (brokeOff(outcome)) {
      this.notebook.learnt.hung.add(lead.key);
      this.hangs++;
    }
    this.takeIn(outcome);
    if (brokeOff(outcome)) scout.forgetTurn();
    if (this.hasNews && this.turns >= this.nextCheckpointTurn && scout.prompt === 'turn' && !this.crashed) {
      this.nextCheckpointTurn = this.turns + CHECKPOINT_SPACING * this.checkpoints.length;
      this.checkpoints.push(scout.checkpoint());
      this.hasNews = false;
    }
    return outcome;
  }

  private takeIn({ sightings, reached, begun }: Outcome): void {
    const { notebook } = this;
    for (const id of reached) if (notebook.add('reached', id)) [this.turnsInRut, this.hasNews] = [0, true];
    for (const { id, commands } of begun) {
      if ([...commands.values()].every((command) => notebook.has('reached', command))) notebook.add('finished', id);
    }
    for (const sighting of sightings) {
      this.crashed ||= sighting.kind === 'crash';
      const best = this.findings.get(sighting.key)?.trail.moves.length ?? Infinity;
      if (this.scout.distance < best) this.findings.set(sighting.key, { ...sighting, trail: this.scout.trail() });
    }
  }

  private async comeBack(places: readonly Checkpoint[]): Promise<void> {
    const weightOf = ({ room }: Checkpoint): number => (this.findings.has(deadEndKey(room)) ? 0.05 : 1);
    const place = pickWeighted(places, weightOf, this.random);
    if (place) await this.scout.returnTo(place);
    this.chooser.startOver();
    [this.turnsInRut, this.crashed, this.hasNews] = [0, false, false];
  }
}

/** Plays for a while, coming back by saves from endings and dead ends. */
export async function runExpedition(terrain: Terrain, orders: Orders): Promise<Harvest> {
  const scout = await Scout.start(terrain, orders.seed);
  try {
    return await new Expedition(scout, orders).run();
  } finally {
    scout.play.close();
  }
}
