import { randomBytes } from 'node:crypto';
import type { SaveStore } from '../../../host/node/save-store.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Play } from '../../../saves/play.ts';

const TIMER_SAVE_MS = 5000;
/** A sitting takes turns among this many series, so that loading again and again displaces no other sitting's. */
const BRANCHES = 3;

/** Keeps the progress of this sitting in a series of its own, so that it never overwrites another's. */
export class Autosaver {
  private readonly id = `${new Date().toISOString().slice(0, 10)}-${randomBytes(4).toString('hex')}`;
  private branches = 0;
  private unsaved = false;
  private failing = false;
  private lastWrite = 0;

  constructor(
    private readonly play: Play,
    private readonly store: SaveStore,
    private readonly kind: 'auto' | 'piped',
    private readonly warn: (text: string) => void,
  ) {}

  get name(): string {
    return `${this.id}-${this.branches % BRANCHES}`;
  }

  /** Whether anything of this sitting was written, and the last write worked. */
  get safe(): boolean {
    return this.lastWrite > 0 && !this.failing;
  }

  async changed(): Promise<void> {
    this.unsaved = true;
    await this.flush();
  }

  /** Time passes several times a second, and need not be written so often. A game only looked at is left unsaved. */
  async timePassed(noticeably: boolean): Promise<void> {
    this.unsaved ||= noticeably || this.lastWrite > 0;
    if (Date.now() - this.lastWrite > TIMER_SAVE_MS) await this.flush();
  }

  /** After a load or a restart: the progress so far stays behind in the old series. */
  branch(): void {
    this.branches++;
    this.unsaved = false;
  }

  async flush(): Promise<void> {
    if (!this.unsaved) return;
    this.lastWrite = Date.now();
    try {
      await this.store.write(this.kind, this.name, this.play.save());
      if (this.failing) this.warn('Autosave works again.');
      this.unsaved = this.failing = false;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (!this.failing) {
        this.warn(`Autosave failed. ${error.message} Earlier saves are unharmed; "save FILE.save" saves elsewhere.`);
      }
      this.failing = true;
    }
  }
}
