import { lastingNotes } from '../../../host/browser/storage/notes.ts';
import type { DialectVersion } from '../../../model/dialect.ts';

/** The player's override of one game's dialect. `--dialect` presets it, and beats a choice made without that flag. */
export class DialectChoice {
  /** Undefined follows the game's version. */
  version: DialectVersion | undefined;
  private readonly note: string;

  constructor(game: string, preset: DialectVersion | undefined) {
    this.note = `dialect.${game}.${preset ?? ''}`;
    const stored = lastingNotes.read(this.note);
    this.version = stored === 2 || stored === 3 ? stored : stored === 'auto' ? undefined : preset;
  }

  choose(version: DialectVersion | undefined): void {
    this.version = version;
    lastingNotes.write(this.note, version ?? 'auto');
  }
}
