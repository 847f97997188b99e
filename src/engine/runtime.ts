import { MIN_DATE, type DateTime } from '../dotnet/date-time.ts';
import { mediaTypeOf } from '../formats/media-type.ts';
import type { Dialect } from '../model/dialect.ts';
import type { Character, Media, Timer } from '../model/game.ts';
import type { Host, ScriptValue } from '../model/host.ts';
import type { GameEvent } from '../model/port.ts';
import type { QuirkId } from '../model/quirks/index.ts';
import type { Observer } from '../model/trace.ts';
import { originOf } from '../model/world/origin.ts';
import type { World } from '../model/world/world.ts';
import type { Answer, Engine, FileReply, Question, ScreenPart } from '../operands/engine.ts';
import { asRagsError } from '../operands/errors.ts';
import type { Task } from '../operands/task.ts';
import type { renderHtml } from '../text/html/render-html.ts';
import { ActionStack } from './action-stack.ts';
import { Budget } from './budget.ts';
import { prompt, wait } from './driver.ts';
import { offerEnding } from './ending.ts';
import { enterRoom } from './enter-room.ts';
import { runEvent } from './events.ts';
import { LINE_END, printBold, writeToLog } from './log.ts';
import { evaluate, query, type Database } from './programs.ts';
import { ask } from './questions.ts';
import { nextRandomBits } from './random.ts';
import { loadRsv } from './rsv.ts';
import { refresh } from './screen.ts';
import { executeTimer } from './timers.ts';
import { traceEventOf, Tracer } from './tracer.ts';

const EVENT_COST = 20;
const MAX_TRACE_EVENTS = 50_000;
const MAX_ERROR_LENGTH = 500;

/** What all sessions of one game share. */
export interface Setting {
  readonly host: Host;
  readonly database: Database;
  readonly dialect: Dialect;
  readonly debug: boolean;
  /** Present for a dialect whose log is HTML. */
  readonly renderHtml?: typeof renderHtml;
}

/** The engine as commands see it. The procedures themselves each have a file beside this one. */
export class Runtime implements Engine {
  readonly host: Host;
  readonly database: Database;
  readonly dialect: Dialect;
  readonly debug: boolean;
  readonly renderHtml: Setting['renderHtml'];
  budget = new Budget();
  readonly actions = new ActionStack();
  /** How many command lists are running inside each other. */
  depth = 0;
  /** The clock stands still while one input is handled, so that the input can be replayed. */
  clock: DateTime = MIN_DATE;
  tracer: Tracer | undefined;
  private events: GameEvent[] = [];
  private traceEvents = 0;

  constructor(
    readonly world: World,
    setting: Setting,
  ) {
    ({
      host: this.host,
      database: this.database,
      dialect: this.dialect,
      debug: this.debug,
      renderHtml: this.renderHtml,
    } = setting);
  }

  /** Tracing costs no steps, so it never changes how a game plays. */
  watch(intoEvents: boolean, observer?: Observer): void {
    const tracer = new Tracer((happening) => {
      observer?.(happening, this.depth);
      if (!intoEvents || ++this.traceEvents > MAX_TRACE_EVENTS) return;
      const event = traceEventOf(happening, this.depth, this.world);
      this.events.push(
        this.traceEvents < MAX_TRACE_EVENTS
          ? event
          : { ...event, text: 'The trace is cut off here, until the next prompt.' },
      );
    });
    this.tracer = intoEvents || observer ? tracer : undefined;
    this.world.onChange = this.tracer?.change.bind(tracer);
  }

  takeEvents(): GameEvent[] {
    const { events } = this;
    this.events = [];
    this.traceEvents = 0;
    return events;
  }

  emit(event: GameEvent): void {
    this.events.push(event);
    this.spend(EVENT_COST + ('text' in event ? event.text.length >> 3 : 0));
  }

  /** Reports an exception of the game's. Anything else is thrown on. */
  report(error: unknown, during: string): void {
    const { message } = asRagsError(error);
    const place = this.actions.placeOf(error);
    const text = `${during.slice(0, MAX_ERROR_LENGTH)} failed${place ? ` in ${place}` : ''}: ${message.slice(0, MAX_ERROR_LENGTH)}`;
    this.emit({ type: 'error', text: text.endsWith('.') ? text : `${text}.` });
  }

  now(): DateTime {
    return this.clock;
  }
  spend(steps: number): void {
    this.budget.spend(steps);
  }
  quirk(id: QuirkId): void {
    this.tracer?.quirk(id);
  }
  random(bound: number): number {
    return Math.floor((nextRandomBits(this.world) / 2 ** 32) * bound);
  }
  isPicture(media: Media): boolean {
    return mediaTypeOf(originOf(media).base as Media).kind === 'picture';
  }
  print(text: string): void {
    writeToLog([{ text: text + LINE_END }], this);
  }
  refresh(part: ScreenPart): void {
    refresh(part, this);
  }
  ask(question: Question): Task<Answer> {
    return ask(question, this);
  }
  offerEnding(): Task<boolean> {
    return offerEnding(this);
  }
  enterRoom(withEvents: boolean): Task {
    return enterRoom({ events: withEvents, timers: false }, this);
  }
  executeTimer(timer: Timer): Task {
    return executeTimer(timer, this);
  }
  evaluate(code: string): Task<ScriptValue> {
    return evaluate(code, this);
  }
  query(statement: string): Task<readonly (readonly string[])[]> {
    return query(statement, this);
  }
  wait<Value>(begin: () => Promise<Value>): Task<Value> {
    return wait(begin());
  }
  runEvent(character: Character, name: string): Task {
    return runEvent(character, name, this);
  }

  /** A save of the original player can be loaded meanwhile; the action then goes on in the loaded game. */
  *pause(): Task {
    printBold('-'.repeat(32), this);
    for (let reply = yield* prompt({ type: 'pause' }); reply.type === 'rsv'; reply = yield* prompt({ type: 'pause' })) {
      yield* loadRsv(reply, this);
    }
  }

  *askForFile(saving?: { readonly name: string; readonly bytes: Uint8Array }): Task<FileReply> {
    const reply = yield* prompt(
      saving ? { type: 'file', mode: 'save', name: saving.name } : { type: 'file', mode: 'open' },
      saving?.bytes,
    );
    return reply.type === 'file' ? reply.file : { kind: 'cancelled' };
  }
}
