import type { DateTime } from '../dotnet/date-time.ts';
import type { Direction } from '../model/enums.ts';
import type { GameEvent, PlayInput, Prompt, View } from '../model/port.ts';
import { Journal } from '../model/world/journal.ts';
import type { World } from '../model/world/world.ts';
import type { FileReply } from '../operands/engine.ts';
import type { Task } from '../operands/task.ts';
import { Budget, Overrun } from './budget.ts';
import { Driver, type Reply, type Waiting } from './driver.ts';
import { Unloaded } from './ending.ts';
import { passTime, stopClock } from './live-clocks.ts';
import { pickFromMenu } from './pick.ts';
import { outOfPlace, replyTo } from './replies.ts';
import { loadRsv, type RsvLoad } from './rsv.ts';
import { Runtime, type Setting } from './runtime.ts';
import { refreshEverything } from './screen.ts';
import { start } from './start.ts';
import { chooseAction, move } from './turns.ts';
import { viewOf } from './view.ts';
import { onlooker, type Viewer } from './viewer.ts';

/** How much of an endless output is shown, where any is. */
const EVENTS_KEPT = 200;

/** An input with all that the outside world added to it, so that playing it again has the same effect. */
export interface Move {
  readonly input:
    PlayInput | RsvLoad | { readonly type: 'start' } | { readonly type: 'file'; readonly file: FileReply };
  readonly now: DateTime;
}

export type Outcome =
  | { readonly refused: string }
  | {
      readonly events: readonly GameEvent[];
      /** Present once a stretch of play has run to its end: what it overwrote, and the move that began it. */
      readonly finished?: { readonly journal: Journal; readonly began: Move };
    };

/** A stretch of play, from the start or a turn prompt to the next turn prompt, that has not ended yet. */
interface Stretch {
  readonly driver: Driver;
  readonly moves: [Move, ...Move[]];
  waiting?: Waiting;
}

function* reportingUncaught(task: Task, runtime: Runtime): Task {
  try {
    yield* task;
  } catch (error) {
    if (!(error instanceof Unloaded)) runtime.report(error, 'The turn');
  }
}

function isEchoed({ input }: Move, { dialect }: Runtime): boolean {
  return input.type === 'go' || (input.type === 'act' && (input.on !== 'character' || dialect.echoesCharacters));
}

/** One world being played, a move at a time. It knows nothing of saves, undo or files. */
export class Session {
  readonly runtime: Runtime;
  private stretch: Stretch | undefined;

  constructor(
    readonly world: World,
    setting: Setting,
  ) {
    this.runtime = new Runtime(world, setting);
  }

  get prompt(): Prompt {
    return this.stretch?.waiting?.prompt ?? { type: this.world.progress.unloaded ? 'ended' : 'turn' };
  }

  /** What a waiting `file` prompt is to write. */
  get bytesToWrite(): Uint8Array | undefined {
    return this.stretch?.waiting?.bytes;
  }

  /** The moves of the unfinished stretch. `world.journal` holds what they overwrote. */
  get pending(): readonly Move[] {
    return this.stretch?.moves ?? [];
  }

  onlooker(): Viewer {
    return onlooker(this.world, this.runtime.dialect);
  }

  view(): View {
    return viewOf(this.onlooker());
  }

  /** Takes back the unfinished stretch, if there is one. */
  abandon(): void {
    if (this.stretch) this.world.journal.swap();
    this.close();
  }

  async play(next: Move): Promise<Outcome> {
    const { input } = next;
    // Only a pause and the ending let RAGS load; at a question we give the action up instead.
    if (input.type === 'rsv' && !['pause', 'ended'].includes(this.prompt.type)) this.abandon();
    if (this.stretch) {
      const reply = this.replyFor(input);
      if (typeof reply === 'string') return { refused: reply };
      this.stretch.moves.push(next);
      return this.advance(this.stretch, next, reply);
    }
    const task = this.taskFor(input);
    if (typeof task === 'string') return { refused: task };
    this.close();
    this.stretch = { driver: new Driver(reportingUncaught(task, this.runtime)), moves: [next] };
    return this.advance(this.stretch, next);
  }

  private replyFor(input: Move['input']): Reply | string {
    if (input.type === 'rsv' || (input.type === 'file' && this.prompt.type === 'file')) return input;
    return input.type === 'start' || input.type === 'file' ? outOfPlace(this.prompt) : replyTo(this.prompt, input);
  }

  private taskFor(input: Move['input']): Task | string {
    const { runtime, world } = this;
    if (input.type === 'rsv') return loadRsv(input, runtime);
    if (world.progress.unloaded) return 'The game is over: only undo, save and load are left.';
    switch (input.type) {
      case 'start':
        return start(runtime);
      case 'tick':
        return passTime(input.seconds, runtime);
      case 'go':
        if (world.screen.compass.some(({ direction }) => direction === input.direction))
          return move(input.direction as Direction, runtime);
        return `There is no exit "${input.direction}" here.`;
      case 'act': {
        const choice = pickFromMenu(input, this.onlooker());
        return typeof choice === 'string' ? choice : chooseAction(choice, runtime);
      }
      default:
        return outOfPlace(this.prompt);
    }
  }

  private async advance(stretch: Stretch, { now }: Move, reply?: Reply): Promise<Outcome> {
    const { runtime } = this;
    runtime.clock = now;
    runtime.budget = new Budget();
    try {
      stretch.waiting = await stretch.driver.resume(reply);
    } catch (error) {
      if (error instanceof Overrun) return this.stop(stretch, error);
      runtime.takeEvents();
      this.abandon();
      throw error;
    }
    const events = runtime.takeEvents();
    return stretch.waiting ? { events } : this.finish(stretch.moves[0], events);
  }

  private finish(began: Move, events: readonly GameEvent[]): Outcome {
    const finished = { journal: this.world.journal, began };
    this.close();
    return { events, finished };
  }

  /** Where RAGS would hang. Of what the turn printed only the echo is kept, since the rest did not happen. */
  private stop({ moves }: Stretch, overrun: Overrun): Outcome {
    const { runtime } = this;
    const began = moves[0].input.type;
    const events = runtime.takeEvents();
    const culprit = runtime.actions.blameFor(overrun);
    const stopped = (result: string): GameEvent => ({
      type: 'error',
      text: `Stopped ${culprit}: ${overrun.message}. ${result}`,
      stopped: true,
    });
    if (began === 'start') {
      this.close();
      refreshEverything(this.onlooker());
      return { events: [...events.slice(0, EVENTS_KEPT), stopped('The game goes on from here.')] };
    }
    const firstText =
      moves.length === 1 && isEchoed(moves[0], runtime) ? events.find((event) => event.type === 'text') : undefined;
    this.abandon();
    const traces = events.filter((event) => event.type === 'trace').slice(0, EVENTS_KEPT);
    if (overrun.clock !== undefined) {
      // Left running, it would freeze the game again at every tick. In RAGS, too, its clock never comes round again.
      stopClock(this.world, overrun.clock);
      return this.finish(moves[0], [...traces, stopped("The tick was taken back, and the timer's clock is stopped.")]);
    }
    return { events: [...(firstText ? [firstText] : []), ...traces, stopped('The turn was taken back.')] };
  }

  private close(): void {
    this.stretch = undefined;
    this.world.journal = new Journal();
    this.runtime.depth = 0;
    this.runtime.actions.reset();
  }
}
