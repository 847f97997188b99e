import type { Move, Session } from '../engine/session.ts';
import type { GameEvent } from '../model/port.ts';
import { Journal } from '../model/world/journal.ts';
import { refreshEverything } from '../engine/screen.ts';
import type { World } from '../model/world/world.ts';
import { History, PASSED_TIME } from './history.ts';

export const refused = (text: string): GameEvent[] => [{ type: 'refused', text }];
export const notice = (text: string): GameEvent => ({ type: 'notice', text });

function labelOf({ input }: Move): string {
  if (input.type === 'go') return `going ${input.direction}`;
  if (input.type === 'act') return input.action === '' ? 'the last turn' : `"${input.action}"`;
  return input.type === 'tick' ? PASSED_TIME : 'the load';
}

/** A session together with its past, so that turns can be taken back. */
export class Timeline {
  private readonly history = new History();
  /** Whether the game's start has run to its end. There is no state before that to go back to. */
  private started: boolean;

  constructor(
    readonly session: Session,
    { fresh }: { readonly fresh: boolean },
  ) {
    this.started = !fresh && session.pending[0]?.input.type !== 'start';
  }

  get canUndo(): boolean {
    return this.started && (this.session.pending.length > 0 || !this.history.isEmpty);
  }

  async play(move: Move): Promise<readonly GameEvent[]> {
    const outcome = await this.session.play(move);
    if ('refused' in outcome) return refused(outcome.refused);
    if (outcome.finished && this.started) {
      const { journal, began } = outcome.finished;
      if (began.input.type === 'tick') this.history.addTime(journal);
      else this.history.add(journal, labelOf(began));
    }
    this.started ||= this.session.pending.length === 0;
    return outcome.events;
  }

  undo(): readonly GameEvent[] {
    if (!this.canUndo) return refused('There is nothing to undo.');
    const [began] = this.session.pending;
    this.session.abandon();
    // Time that passed since a turn goes back with that turn.
    const label = began && began.input.type !== 'tick' ? labelOf(began) : (this.history.undo() ?? PASSED_TIME);
    return [notice(`Undid ${label}.`)];
  }

  edit(label: string, change: (world: World) => void): readonly GameEvent[] {
    const { session } = this;
    if (session.prompt.type !== 'turn') return refused('The game can be changed only between turns.');
    const journal = (session.world.journal = new Journal());
    try {
      change(session.world);
      refreshEverything(session.onlooker());
    } catch (error) {
      journal.swap();
      throw error;
    } finally {
      session.world.journal = new Journal();
    }
    this.history.add(journal, label);
    return session.runtime.takeEvents();
  }
}
