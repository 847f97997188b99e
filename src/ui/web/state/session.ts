import type { GameInfo, Outcome } from '../../../host/browser/engine/contract.ts';
import type { EngineWorker } from '../../../host/browser/engine/start-worker.ts';
import { Autosaver } from '../../../host/browser/storage/autosaver.ts';
import { storageProblem } from '../../../host/browser/storage/database.ts';
import type { DialectVersion } from '../../../model/dialect.ts';
import type { GameEvent, PlayInput, RsvMode, TraceEvent } from '../../../model/port.ts';
import type { NamedBytes } from '../../../saves/play.ts';
import type { DialectChoice } from './dialect-choice.ts';
import { download } from './download.ts';
import { Jukebox } from './jukebox.ts';
import { MediaShelf } from './media-shelf.ts';
import { dismiss, notify, reportFailure } from './notices.ts';
import type { Beginning } from './resume.ts';
import { Store } from './store.ts';
import { Story } from './story.ts';

interface GameError {
  readonly turn: number;
  readonly text: string;
}

const SLOW_TURN_MS = 300;
const ERRORS_KEPT = 200;
const TRACE_KEPT = 500;

function isRefused({ update }: Outcome): boolean {
  return update.events.some(({ type }) => type === 'refused');
}

/** A game being played in this page: what the player does goes to the engine, and what comes back goes on show. */
export class Session {
  readonly outcome: Store<Outcome>;
  readonly story = new Story();
  readonly shelf = new MediaShelf((name) => this.engine.media(name));
  /** Message boxes that the player has yet to read. */
  readonly messages = new Store<readonly string[]>([]);
  readonly errors = new Store<readonly GameError[]>([]);
  readonly trace = new Store<readonly TraceEvent[]>([]);
  readonly tracing = new Store(false);
  readonly slow = new Store(false);
  readonly engine: EngineWorker['engine'];
  readonly autosaver: Autosaver;
  private readonly jukebox = new Jukebox(this.shelf);
  private pending = false;
  private ticking: Promise<void> | undefined;
  private storageFailed = false;

  constructor(
    private readonly worker: EngineWorker,
    public info: GameInfo,
    readonly dialect: DialectChoice,
    { first, replayed, from }: Beginning,
  ) {
    this.engine = worker.engine;
    this.outcome = new Store(first);
    this.autosaver = new Autosaver({
      game: info.key,
      takeSnapshot: () => this.engine.snapshot(),
      report: (error) => this.reportStorage(error),
    });
    this.autosaver.beginLine(from);
    for (const outcome of [first, ...replayed]) this.show(outcome);
    this.autosaver.catchUp().catch(reportFailure);
  }

  send(input: PlayInput): Promise<void> {
    // A file's name alone could not be replayed.
    if (this.outcome.value.update.prompt.type === 'file') return this.jump(() => this.engine.send(input));
    return this.exclusively(() => this.play(input));
  }

  /** Says whether the engine was free to take it. A tick never makes the player's own input be dropped. */
  tick(seconds: number): boolean {
    if (this.pending || this.ticking || this.outcome.value.update.prompt.type !== 'turn') return false;
    this.ticking = this.play({ type: 'tick', seconds })
      .catch(reportFailure)
      .finally(() => (this.ticking = undefined));
    return true;
  }

  undo(): Promise<void> {
    return this.jump(() => this.engine.send({ type: 'undo' }));
  }

  /** Loads a save, then plays any `inputs` that came after it. */
  load(file: NamedBytes, { mode, inputs = [] }: { mode?: RsvMode; inputs?: readonly PlayInput[] } = {}): Promise<void> {
    return this.branch(async () => {
      let outcome = await this.engine.load(file, mode);
      for (const input of isRefused(outcome) ? [] : inputs) {
        this.show(outcome);
        outcome = await this.engine.send(input);
      }
      return outcome;
    });
  }

  startOver(): Promise<void> {
    return this.branch(async () => {
      const outcome = await this.engine.start({ dialect: this.dialect.version });
      this.story.add([{ type: 'restored', log: [] }], false);
      return outcome;
    });
  }

  changeDialect(version: DialectVersion | undefined): Promise<void> {
    return this.jump(async () => {
      const resume = { name: 'the game in progress', bytes: (await this.engine.snapshot()).bytes };
      const outcome = await this.engine.start({ dialect: version, resume });
      this.dialect.choose(version);
      return outcome;
    });
  }

  /** Does something that sending an input again would not repeat, and so is saved before it is shown. */
  jump(change: () => Promise<Outcome | undefined>): Promise<void> {
    return this.exclusively(async () => {
      const outcome = await change();
      if (!outcome) return;
      if (!isRefused(outcome)) await this.autosaver.jumped();
      this.show(outcome);
    });
  }

  async downloadSave(): Promise<void> {
    const { bytes, summary } = await this.engine.snapshot();
    download(`${this.info.title}, turn ${summary.turn}.save`, bytes);
  }

  async close(): Promise<void> {
    this.jukebox.close();
    if (this.pending) this.autosaver.part();
    else await this.autosaver.flush();
    this.worker.close();
    this.shelf.clear();
  }

  /** Leaves the present line of play among the autosaves, and goes on in a new one. */
  private branch(change: () => Promise<Outcome>): Promise<void> {
    return this.jump(async () => {
      await this.autosaver.flush();
      const outcome = await change();
      if (!isRefused(outcome)) this.autosaver.beginLine();
      return outcome;
    });
  }

  /** Drops `work` while earlier work is pending, so that a double click cannot act twice. */
  private async exclusively(work: () => Promise<void>): Promise<void> {
    if (this.pending) return;
    this.pending = true;
    const timer = setTimeout(() => this.slow.set(true), SLOW_TURN_MS);
    try {
      if (this.ticking) await this.ticking;
      await work();
    } catch (error) {
      reportFailure(error);
    } finally {
      clearTimeout(timer);
      this.slow.set(false);
      this.pending = false;
    }
  }

  private async play(input: PlayInput): Promise<void> {
    const outcome = await this.engine.send(input);
    if (!isRefused(outcome)) this.autosaver.played(input, outcome.step);
    this.show(outcome, input.type === 'tick');
  }

  private show(outcome: Outcome, unasked = false): void {
    const { events, view } = outcome.update;
    this.story.add(events, unasked);
    this.jukebox.follow(outcome.update);
    for (const event of events) this.announce(event, view.turn);
    const traced = events.filter((event) => event.type === 'trace');
    if (traced.length) this.trace.set([...this.trace.value, ...traced].slice(-TRACE_KEPT));
    for (const { name, bytes } of outcome.downloads) download(name, bytes);
    this.outcome.set(outcome);
  }

  private announce(event: GameEvent, turn: number): void {
    if (event.type === 'message') this.messages.set([...this.messages.value, event.text]);
    if (event.type === 'refused') notify({ topic: 'refused', text: event.text });
    if (event.type !== 'error') return;
    this.errors.set([...this.errors.value, { turn, text: event.text }].slice(-ERRORS_KEPT));
    if (event.stopped) notify({ topic: 'stopped', text: event.text, warning: true });
  }

  private reportStorage(error: unknown): void {
    if (!error) dismiss('storage');
    else if (!this.storageFailed) {
      notify({
        topic: 'storage',
        text: `${storageProblem(error)}, so your progress may not be kept.`,
        warning: true,
        action: { label: 'Download a save', run: () => void this.downloadSave().catch(reportFailure) },
      });
    }
    this.storageFailed = Boolean(error);
  }
}
