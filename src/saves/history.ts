import type { Journal } from '../model/world/journal.ts';

/** Bounded, so that memory stays flat however long a game is played. */
const MAX_UNDO_STEPS = 2000;

export const PASSED_TIME = 'the time that passed';

interface Step {
  readonly journal: Journal;
  /** What the step was, for the player. */
  readonly label: string;
}

/** The turns that can be taken back. Each holds only the old values of what it changed. */
export class History {
  private readonly steps: Step[] = [];

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  add(journal: Journal, label: string): void {
    if (this.steps.push({ journal, label }) > MAX_UNDO_STEPS) this.steps.shift();
  }

  /** What live timers did belongs to the turn before it. Before any turn it is a step of its own, if anything happened. */
  addTime(journal: Journal): void {
    const last = this.steps.at(-1);
    if (last) last.journal.absorb(journal);
    else if (journal.touchesEntities) this.add(journal, PASSED_TIME);
  }

  /** Takes back the last step and gives its label. */
  undo(): string | undefined {
    const step = this.steps.pop();
    step?.journal.swap();
    return step?.label;
  }
}
