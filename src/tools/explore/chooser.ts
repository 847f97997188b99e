import { digestText } from '../../saves/digest.ts';
import { pickWeighted, type Random } from '../random.ts';
import type { Lead } from './leads.ts';

/** Once all has been tried, this share of turns takes an exit, however many actions crowd them out. */
const WANDERLUST = 0.25;
const WEIGHT_OF_HUNG = 0.0001;

/** Picks what has never been tried; failing that, mostly what has not been tried with the same things at hand. */
export class Chooser {
  /** How often each lead was chosen here. */
  readonly tries = new Map<string, number>();
  private readonly triesBySituation = new Map<string, Map<string, number>>();

  constructor(
    private readonly earlierTries: ReadonlyMap<string, number>,
    private readonly hung: ReadonlySet<string>,
    private readonly random: Random,
  ) {}

  choose(leads: readonly Lead[]): Lead | undefined {
    const situation = digestText(leads.map(({ key }) => key).join());
    const here = this.triesBySituation.get(situation) ?? new Map<string, number>();
    const weightOf = ({ key }: Lead): number =>
      (this.hung.has(key) ? WEIGHT_OF_HUNG : 1) / ((1 + (here.get(key) ?? 0)) ** 3 * Math.sqrt(1 + this.triesOf(key)));
    const lead = pickWeighted(this.shortlist(leads), weightOf, this.random);
    if (lead) this.triesBySituation.set(situation, here.set(lead.key, (here.get(lead.key) ?? 0) + 1));
    return lead;
  }

  note({ key }: Lead): void {
    this.tries.set(key, (this.tries.get(key) ?? 0) + 1);
  }

  private triesOf(key: string): number {
    return (this.earlierTries.get(key) ?? 0) + (this.tries.get(key) ?? 0);
  }

  private shortlist(leads: readonly Lead[]): readonly Lead[] {
    const untried = leads.filter(({ key }) => this.triesOf(key) === 0);
    if (untried.length > 0) return untried;
    const exits = leads.filter(({ key, move }) => move.type === 'go' && !this.hung.has(key));
    return exits.length > 0 && this.random() < WANDERLUST ? exits : leads;
  }
}
