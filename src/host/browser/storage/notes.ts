import { STORAGE_VERSION } from './database.ts';

const PREFIX = 'tatters.';

/** Small values in Web Storage, which can be written as the page closes. A refusal is never fatal. */
class Notes {
  constructor(private readonly storage: () => Storage) {}

  read(name: string): unknown {
    const stored = this.parse(name);
    return stored && stored.version <= STORAGE_VERSION ? stored.value : undefined;
  }

  /** Whether it was stored. What a newer release wrote is left alone. */
  write(name: string, value: unknown): boolean {
    if ((this.parse(name)?.version ?? 0) > STORAGE_VERSION) return false;
    const text = JSON.stringify({ version: STORAGE_VERSION, value });
    return this.attempt((storage) => (storage.setItem(PREFIX + name, text), true)) ?? false;
  }

  remove(name: string): void {
    this.attempt((storage) => storage.removeItem(PREFIX + name));
  }

  namesStarting(start: string): string[] {
    const keys = this.attempt((storage) => Object.keys(storage)) ?? [];
    return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
  }

  private parse(name: string): { version: number; value: unknown } | undefined {
    return this.attempt((storage) => JSON.parse(storage.getItem(PREFIX + name) ?? ''));
  }

  private attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}

export const lastingNotes = new Notes(() => localStorage);
/** These outlive a reload, but not the tab. */
export const tabNotes = new Notes(() => sessionStorage);
