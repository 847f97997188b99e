import type { Action } from '../model/action.ts';
import { describeEntity } from '../model/world/origin.ts';

/** Which actions are running, so that an error can say where it arose. */
export class ActionStack {
  /** Every action started since the turn began. */
  readonly started = new Set<Action>();
  private running: Action[] = [];
  private latest: Action | undefined;
  private escaping: { readonly error: unknown; readonly from: readonly [first?: Action, last?: Action] } | undefined;

  enter(action: Action): void {
    this.running.push(action);
    this.started.add(action);
    this.latest = action;
  }

  leave(): void {
    this.running.pop();
  }

  /** Notes the innermost action that an error leaves. */
  leftBy(error: unknown): void {
    if (this.escaping?.error !== error) this.escaping = { error, from: [this.running[0], this.running.at(-1)] };
  }

  reset(): void {
    this.running = [];
    this.latest = this.escaping = undefined;
    this.started.clear();
  }

  /** The action in which an error is being handled, or else the one it came out of. */
  placeOf(error: unknown): string | undefined {
    const action = this.running.at(-1) ?? this.originOf(error)[1];
    return action && describeEntity(action);
  }

  /** Names the action that ran away, and the one that set it off. An endless timer stops between two of its runs. */
  blameFor(error: unknown): string {
    const [first, last = this.latest] = this.originOf(error);
    if (!last) return 'the turn';
    return describeEntity(last) + (first && first !== last ? ` (set off by ${describeEntity(first)})` : '');
  }

  private originOf(error: unknown): readonly [first?: Action, last?: Action] {
    return this.escaping && this.escaping.error === error ? this.escaping.from : [];
  }
}
