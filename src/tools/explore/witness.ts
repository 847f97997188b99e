import type { Action, Command } from '../../model/action.ts';
import type { QuirkId } from '../../model/quirks/index.ts';
import type { Happening } from '../../model/trace.ts';
import { describeEntity, originOf } from '../../model/world/origin.ts';
import { actionIdOf, commandIdOf, commandsOf } from './coverage.ts';

interface Running {
  readonly action: Action;
  readonly id: string;
  /** With their ids. */
  readonly commands: ReadonlyMap<Command, string>;
}

/** What the engine did for one input. */
export interface Testimony {
  /** The ids of the actions and commands that ran, and of the rooms that the player was put in. */
  readonly reached: Set<string>;
  readonly begun: Set<Running>;
  readonly quirks: Set<QuirkId>;
  /** Whether anything changed, apart from what timers do by themselves. */
  changed: boolean;
  ending?: { readonly id: string; readonly place: string };
}

/** The last action to begin, or the last command since: whichever asked the question that is waiting. */
export type Asker = Extract<Happening, { kind: 'action' | 'command' }>;

const blank = (): Testimony => ({ reached: new Set(), begun: new Set(), quirks: new Set(), changed: false });

/** Watches the engine at work. It is called for every step of an endless loop, so it does little. */
export class Witness {
  asker: Asker | undefined;
  private testimony = blank();
  private inTimer = false;
  private readonly known = new WeakMap<Action, Running>();
  /** By depth. Deeper entries may be left over from actions that have ended. */
  private readonly running: (Running | undefined)[] = [];

  readonly observe = (happening: Happening, depth: number): void => {
    if (happening.kind === 'quirk') this.testimony.quirks.add(happening.id);
    else if (happening.kind === 'action') this.begin(happening, depth);
    else if (happening.kind === 'command') this.run(happening, depth);
    else if (happening.kind === 'change') this.change(happening);
  };

  take(): Testimony {
    const { testimony } = this;
    this.testimony = blank();
    this.inTimer = false;
    return testimony;
  }

  private begin(happening: Extract<Asker, { kind: 'action' }>, depth: number): void {
    const { action } = (this.asker = happening);
    let entry = this.known.get(action);
    if (!entry) {
      const id = actionIdOf(action);
      const commands = new Map([...commandsOf(action)].map(([command, number]) => [command, commandIdOf(id, number)]));
      this.known.set(action, (entry = { action, id, commands }));
    }
    this.running[depth] = entry;
    this.testimony.reached.add(entry.id);
    this.testimony.begun.add(entry);
    if (depth === 0) this.inTimer = originOf(originOf(action).parent ?? action).kind === 'timer';
  }

  private change({ record, field, value }: Extract<Happening, { kind: 'change' }>): void {
    if (!this.inTimer && field !== 'turnNumber') this.testimony.changed = true;
    // The player may only pass through.
    if (field === 'room' && 'startingRoom' in record) this.testimony.reached.add(`room:${String(value)}`);
  }

  private run(happening: Extract<Asker, { kind: 'command' }>, depth: number): void {
    const { command } = (this.asker = happening);
    for (let level = depth - 1; level >= 0; level--) {
      const entry = this.running[level];
      const id = entry?.commands.get(command);
      if (!entry || id === undefined) continue;
      this.testimony.reached.add(id);
      if (command.type !== 'CT_ENDGAME') return;
      this.testimony.ending = { id, place: describeEntity(entry.action) };
      return;
    }
  }
}
