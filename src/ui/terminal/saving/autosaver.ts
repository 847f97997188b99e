import { randomBytes } from 'node:crypto';
import type { SaveStore } from '../../../host/node/save-store.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Play } from '../../../saves/play.ts';

const TIMER_SAVE_MS = 5000;

const newName = (): string => `${new Date().toISOString().slice(0, 10)}-${randomBytes(4).toString('hex')}`;

/** Keeps the progress of this sitting in a series of its own, so that it never overwrites another's. */
export class Autosaver {
  name = newName();
  private unsaved = false;
  private failing = false;
  private lastWrite = 0;

  constructor(
    private readonly play: Play,
    private readonly store: SaveStore,
    private readonly kind: 'auto' | 'piped',
    private readonly warn: (text: string) => void,
  ) {}

  /** Whether anything of this sitting was written, and the last write worked. */
  get safe(): boolean {
    return this.lastWrite > 0 && !this.failing;
  }

  async changed(): Promise<void> {
    this.unsaved = true;
    await this.flush();
  }

  /** Time passes several times a second, and need not be written so often. A game only looked at is left unsaved. */
  async timePassed(): Promise<void> {
    this.unsaved = this.lastWrite > 0;
    if (Date.now() - this.lastWrite > TIMER_SAVE_MS) await this.flush();
  }

  /** After a load or a restart: the progress so far stays behind in the old series. */
  branch(): void {
    this.name = newName();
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
