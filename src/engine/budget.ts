/** Steps allowed between two prompts. A command, a check and a loop round each cost one; heavier work costs more. */
export const MAX_STEPS = 10_000_000;
/** How deep actions and conditions may lie inside each other as they run. */
export const MAX_DEPTH = 10_000;

/** RAGS would hang or crash here. No handler in play catches it: the session takes the turn back. */
export class Overrun extends Error {}

export class Budget {
  private left = MAX_STEPS;

  renew(): void {
    this.left = MAX_STEPS;
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new Overrun('it was still running at the limit of steps, and is probably an endless loop');
  }
}
