/** Steps allowed between two prompts. A step is about a fifth of a microsecond: a plain command costs two. */
export const MAX_STEPS = 10_000_000;
/** How deep actions and conditions may lie inside each other as they run. */
export const MAX_DEPTH = 10_000;
/** A backstop for work that steps measure badly, such as slow SQL. Steps stop a turn long before this, and repeatably. */
const MAX_MILLISECONDS = 15_000;
const STEPS_BETWEEN_CLOCK_READINGS = 1000;

/** RAGS would hang or crash here. No handler in play catches it: the session takes the turn back. */
export class Overrun extends Error {
  /** The live timer, by its `idOf`, of which a single tick was too much. */
  clock?: string;
}

export class Budget {
  private nextReading: number;
  private deadline: number | undefined;

  constructor(private left = MAX_STEPS) {
    this.nextReading = left - STEPS_BETWEEN_CLOCK_READINGS;
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left >= this.nextReading) return;
    const now = performance.now();
    this.deadline ??= now + MAX_MILLISECONDS;
    if (this.left < 0 || now > this.deadline)
      throw new Overrun('it ran past the limit for one turn, and is probably an endless loop');
    this.nextReading = Math.max(0, this.left - STEPS_BETWEEN_CLOCK_READINGS);
  }
}
