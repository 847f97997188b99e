import type { PlayInput } from '../../../model/port.ts';
import type { Snapshot } from '../engine/contract.ts';
import { leavePartingNote, writeAutosave } from './autosaves.ts';
import type { Autosave } from './database.ts';
import { tabNotes } from './notes.ts';

/** How long a save waits after the player's input, and after time that merely passed. */
const DELAY_MS = 400;
const TICK_DELAY_MS = 5000;

interface AutosaverSetup {
  readonly game: string;
  readonly takeSnapshot: () => Promise<Snapshot>;
  /** Told after each attempt: the error, or nothing when it worked. */
  readonly report: (error?: unknown) => void;
}

/** The line that this tab was playing before it was reloaded. */
export function lineOfThisTab(game: string): unknown {
  return tabNotes.read(`line.${game}`);
}

/**
 * Saves a little after the player's input, so that no click waits for it. Until then it holds the last snapshot and
 * the inputs since: play is deterministic, so these are as good as a save if the page closes in between.
 */
export class Autosaver {
  private line = '';
  private continues: Autosave['continues'];
  private snapshot: Snapshot | undefined;
  private earlier: Uint8Array | undefined;
  private inputs: { readonly step: number; readonly input: PlayInput }[] = [];
  private playedAt = 0;
  private storedAt = 0;
  private timer: { readonly id: number; readonly delay: number } | undefined;

  constructor(private readonly setup: AutosaverSetup) {}

  /** Starts a line of play. The one before stays stored, unless this one `continues` it. */
  beginLine(continues?: Autosave): void {
    this.line = crypto.getRandomValues(new BigUint64Array(1)).join();
    this.continues = continues && { line: continues.line, at: continues.at };
    this.earlier = continues?.bytes;
    this.playedAt = this.storedAt = continues?.at ?? 0;
    if (continues) tabNotes.write(`line.${this.setup.game}`, continues.line);
  }

  /** Notes an input that gives the same result when sent again. */
  played(input: PlayInput, step: number): void {
    this.inputs.push({ step, input });
    this.touch();
    this.saveIn(input.type === 'tick' ? TICK_DELAY_MS : DELAY_MS);
  }

  /** Notes a change that cannot be replayed, such as an undo. Once this resolves it is safe from a reload. */
  async jumped(): Promise<void> {
    await this.catchUp();
    this.touch();
    void this.store();
  }

  /** Takes the snapshot that later inputs build on. */
  async catchUp(): Promise<void> {
    const snapshot = await this.setup.takeSnapshot();
    this.snapshot = snapshot;
    this.inputs = this.inputs.filter(({ step }) => step > snapshot.step);
  }

  /** Stores anything unsaved, now. */
  async flush(): Promise<void> {
    clearTimeout(this.timer?.id);
    this.timer = undefined;
    if (this.playedAt === this.storedAt) return;
    await this.catchUp();
    await this.store();
  }

  /** For a page that may be about to close. Says whether all progress is safe. */
  part(): boolean {
    const autosave = this.current();
    return this.playedAt === this.storedAt || (autosave !== undefined && leavePartingNote(autosave));
  }

  private touch(): void {
    if (this.playedAt === this.storedAt) tabNotes.write(`line.${this.setup.game}`, this.line);
    this.playedAt = Math.max(Date.now(), this.playedAt + 1);
  }

  private saveIn(delay: number): void {
    if (this.timer && this.timer.delay <= delay) return;
    clearTimeout(this.timer?.id);
    this.timer = { delay, id: window.setTimeout(() => void this.flush().catch(this.setup.report), delay) };
  }

  private current(): Autosave | undefined {
    const { line, continues, earlier, snapshot } = this;
    if (!snapshot) return undefined;
    const { bytes, summary } = snapshot;
    const inputs = this.inputs.map(({ input }) => input);
    return { game: this.setup.game, line, at: this.playedAt, summary, bytes, inputs, earlier, continues };
  }

  private async store(): Promise<void> {
    const autosave = this.current();
    if (!autosave) return;
    try {
      await writeAutosave(autosave);
    } catch (error) {
      leavePartingNote(autosave);
      return this.setup.report(error);
    }
    if (autosave.line === this.line) [this.storedAt, this.earlier] = [autosave.at, autosave.bytes];
    this.setup.report();
  }
}
