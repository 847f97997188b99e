import type { View } from '../../model/port.ts';
import { digestText } from '../../saves/digest.ts';
import { thingsIn } from '../playthrough/moves.ts';
import { pickWeighted, type Random } from '../random.ts';
import type { Notebook } from './knowledge.ts';
import type { Lead } from './leads.ts';

/** Where more than so many leads crowd them out, this share of turns takes an exit all the same. */
const WANDERLUST = { crowd: 20, share: 0.25 };
const WEIGHTS = { promising: 1, idle: 0.02 };
/** A hang takes seconds to stop. But it may depend on the state, so this share of expeditions tries known ones again. */
const DARING = 0.1;

/**
 * Picks what has never been tried. Failing that it favours what changes the world or has commands that never ran,
 * and what has not been tried with the same things at hand. Games with a time limit are lost by idling.
 */
export class Chooser {
  private readonly triesBySituation = new Map<string, Map<string, number>>();
  private readonly daring: boolean;

  constructor(
    private readonly notebook: Notebook,
    private readonly random: Random,
  ) {
    this.daring = random() < DARING;
  }

  choose(leads: readonly Lead[], view: View): Lead | undefined {
    const situation = digestText([...leads.map(({ key }) => key), ...thingsIn(view).map(({ label }) => label)].join());
    const here = this.triesBySituation.get(situation) ?? new Map<string, number>();
    const weightOf = (lead: Lead): number => this.promiseOf(lead) / (1 + (here.get(lead.key) ?? 0)) ** 3;
    const lead = pickWeighted(this.shortlist(leads), weightOf, this.random);
    if (lead) this.triesBySituation.set(situation, here.set(lead.key, (here.get(lead.key) ?? 0) + 1));
    return lead;
  }

  /** After going back to an earlier state, in which all is worth doing again. */
  startOver(): void {
    this.triesBySituation.clear();
  }

  private promiseOf({ key, move }: Lead): number {
    const { notebook } = this;
    const unfinished = move.type === 'wait' || (move.type === 'act' && !notebook.has('finished', key));
    const weight = unfinished || notebook.has('effective', key) ? WEIGHTS.promising : WEIGHTS.idle;
    return weight / Math.sqrt(1 + notebook.triesOf(key));
  }

  private shortlist(all: readonly Lead[]): readonly Lead[] {
    const { notebook, daring } = this;
    const safe = all.filter(({ key }) => !(daring ? notebook.learnt.hung.has(key) : notebook.has('hung', key)));
    const leads = safe.length > 0 ? safe : all;
    const untried = leads.filter(({ key }) => notebook.triesOf(key) === 0);
    if (untried.length > 0) return untried;
    const exits = leads.filter(({ move }) => move.type === 'go');
    return exits.length > 0 && leads.length > WANDERLUST.crowd && this.random() < WANDERLUST.share ? exits : leads;
  }
}
