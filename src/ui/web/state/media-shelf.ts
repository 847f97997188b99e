import type { MediaContent } from '../../../host/browser/engine/contract.ts';
import { loadPart } from '../../../host/browser/parts.ts';
import { explain } from './notices.ts';

interface ShelvedFile {
  readonly kind: MediaContent['kind'];
  readonly blob: Blob;
  readonly url: string;
}

export type Shelved = ShelvedFile | { readonly kind: 'missing'; readonly reason: string };

/** Past this many bytes, the files that nothing shows are let go. */
const BYTES_KEPT = 64 * 2 ** 20;

interface Entry {
  readonly loading: Promise<Shelved>;
  loaded?: Shelved;
  users: number;
}

/** The game's media, read when first shown and kept while in use. */
export class MediaShelf {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private bytes = 0;
  /** Goes up when the files are dropped, so that what shows them reads them again. */
  edition = 0;

  constructor(private readonly read: (name: string) => Promise<MediaContent>) {}

  peek(name: string): Shelved | undefined {
    return this.entries.get(name)?.loaded;
  }

  /** The file's address works until `release` is called. */
  borrow(name: string): { loading: Promise<Shelved>; release: () => void } {
    const entry = this.entries.get(name) ?? this.load(name);
    this.entries.delete(name);
    this.entries.set(name, entry);
    entry.users++;
    return { loading: entry.loading, release: () => void entry.users-- };
  }

  clear(): void {
    this.edition++;
    for (const name of this.entries.keys()) this.drop(name);
  }

  private load(name: string): Entry {
    const shelve = async (): Promise<Shelved> => {
      try {
        const content = await this.read(name);
        const blob = 'blob' in content ? content.blob : await loadPart(content.part, content.mime);
        entry.loaded = { kind: content.kind, blob, url: URL.createObjectURL(blob) };
        this.bytes += blob.size;
        this.trim();
        return entry.loaded;
      } catch (error) {
        this.entries.delete(name);
        return { kind: 'missing', reason: explain(error) };
      }
    };
    const entry: Entry = { loading: shelve(), users: 0 };
    return entry;
  }

  private trim(): void {
    for (const [name, { users, loaded }] of this.entries) {
      if (this.bytes <= BYTES_KEPT) return;
      if (users === 0 && loaded) this.drop(name);
    }
  }

  private drop(name: string): void {
    const loaded = this.peek(name);
    this.entries.delete(name);
    if (!loaded || loaded.kind === 'missing') return;
    URL.revokeObjectURL(loaded.url);
    this.bytes -= loaded.blob.size;
  }
}
