import { RagsError } from '../dotnet/rags-error.ts';
import type { TextContext } from './context.ts';

/** Of passes in one replacement, and of replacements of one text for the log. */
export const MAX_ROUNDS = 1000;
const MAX_LENGTH = 16_000_000;
/** About a second. Three endless texts in a turn are ordinary errors; a fourth uses the turn up. */
const MAX_STEPS = 3_000_000;
const CHARACTERS_PER_STEP = 128;

/** Stands for a text on which RAGS would freeze or run out of memory. */
export class EndlessText extends RagsError {}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new EndlessText('The text grows past 16 million characters.');
}

/** Counts the work done on one text, and ends it if it gets out of hand. */
export class Work {
  private steps = 0;

  constructor(readonly context: TextContext) {}

  add(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new EndlessText('The macros or tags in the text take too long to work out.');
  }

  /** For searching or copying so many characters. */
  scan(characters: number): void {
    this.add(characters / CHARACTERS_PER_STEP);
  }

  /** Does a job, and charges it to the turn whether or not it fails. */
  static on<Result>(context: TextContext, job: (work: Work) => Result): Result {
    // Where an overrun is caught, as for a menu's labels, each further text must fail before its work and not after.
    context.spend(0);
    const work = new Work(context);
    try {
      return job(work);
    } finally {
      context.spend(Math.min(Math.ceil(work.steps), MAX_STEPS));
    }
  }
}
