import type { Play } from '../../saves/play.ts';
import { startPlay } from '../../saves/start-play.ts';
import { inputFor } from '../playthrough/moves.ts';
import { complaintsOf } from '../playthrough/observe.ts';
import { withScratchFiles } from '../playthrough/scratch-host.ts';
import type { Move } from '../playthrough/script.ts';
import type { Checkpoint, Sighting, Terrain, Trail } from './findings.ts';
import { leadsIn, roomIdOf, type Lead } from './leads.ts';
import { crashOf, sightingsIn } from './sightings.ts';
import { Witness, type Testimony } from './witness.ts';

/** What came of one move. */
export interface Outcome extends Pick<Testimony, 'reached' | 'begun' | 'changed'> {
  readonly sightings: readonly Sighting[];
  readonly refused?: true;
}

const REFUSED: Outcome = { sightings: [], reached: new Set(), begun: new Set(), changed: false, refused: true };

export function brokeOff({ sightings }: Outcome): boolean {
  return sightings.some(({ kind }) => kind === 'hang' || kind === 'crash');
}

/** A game in play that knows how it got where it is. It writes no files. */
export class Scout {
  readonly opening: Outcome;
  /** The key of the lead that began this turn. */
  context = 'start';
  private moves: Move[] = [];
  /** The length of the trail when the latest turn began. The opening is no turn. */
  private turnStart = Infinity;

  private constructor(
    readonly play: Play,
    private readonly witness: Witness,
    private seed: number,
  ) {
    this.opening = this.outcome();
  }

  static async start({ game, host, now, dialect }: Terrain, seed: number): Promise<Scout> {
    const witness = new Witness();
    const play = await startPlay(game, withScratchFiles(host), { seed, now, dialect, observer: witness.observe });
    return new Scout(play, witness, seed);
  }

  get room(): string {
    return roomIdOf(this.play);
  }
  get distance(): number {
    return this.moves.length;
  }
  get prompt(): Play['update']['prompt']['type'] {
    return this.play.update.prompt.type;
  }

  trail(): Trail {
    return { seed: this.seed, moves: [...this.moves] };
  }

  leads(): Lead[] {
    return leadsIn(this.play, this.witness.asker, this.context);
  }

  follow({ key, move }: Lead): Promise<Outcome> {
    if (this.prompt === 'turn') this.context = key;
    return this.step(move);
  }

  async step(move: Move): Promise<Outcome> {
    const input = inputFor(move, this.play.update);
    if (typeof input === 'string') return REFUSED;
    if (this.prompt === 'turn') this.turnStart = this.moves.length;
    try {
      if (complaintsOf(await this.play.send(input), 'refused').length > 0) return REFUSED;
    } catch (error) {
      this.moves.push(move);
      return { ...this.witness.take(), sightings: [crashOf(error)] };
    }
    this.moves.push(move);
    return this.outcome();
  }

  /** For a turn that the engine took back, so that nothing has to sit through it again. */
  forgetTurn(): void {
    this.moves.splice(this.turnStart);
  }

  checkpoint(): Checkpoint {
    return { trail: this.trail(), room: this.room, save: this.play.save() };
  }

  async returnTo({ trail, save }: Checkpoint): Promise<void> {
    const [refusal] = complaintsOf(await this.play.load({ name: 'A checkpoint', bytes: save }), 'refused');
    if (refusal !== undefined) throw new Error(refusal);
    this.witness.take();
    [this.seed, this.moves] = [trail.seed, [...trail.moves]];
    [this.context, this.turnStart] = ['start', Infinity];
  }

  private outcome(): Outcome {
    const testimony = this.witness.take();
    testimony.reached.add(this.room);
    return { ...testimony, sightings: sightingsIn(this.play.update, testimony) };
  }
}
