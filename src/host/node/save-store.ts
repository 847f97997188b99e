import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FileError } from '../../model/file-error.ts';
import { writeAtomically } from './atomic-write.ts';
import { fileFailure } from './file-errors.ts';

/** A named slot, the autosave of one sitting, or that of one run from a pipe. */
type SeriesKind = 'slot' | 'auto' | 'piped';

/** A save with its earlier generations. */
export interface Series {
  readonly kind: SeriesKind;
  readonly name: string;
  /** Newest first. */
  readonly paths: readonly string[];
}

interface Generation {
  readonly kind: SeriesKind;
  readonly name: string;
  readonly number: number;
  readonly path: string;
}

const GENERATIONS_KEPT = 3;
const AUTOSAVES_KEPT = 10;
const MAX_SLOT_LENGTH = 40;
const FILE_NAME = /^(slot|auto|piped)-([^.]+)\.(\d{1,15})\.save$/;
/** After this long, no other player can still be writing a temporary file. */
const ABANDONED_MS = 60_000;

/** A slot's name as it is kept: without regard to case, since many disks have none. */
export function slotName(typed: string): string {
  const name = typed.trim().replace(/\s+/g, ' ').normalize('NFC').toLowerCase();
  if (name.length > MAX_SLOT_LENGTH) throw new FileError(`A slot's name can have ${MAX_SLOT_LENGTH} characters.`);
  if (!name || /[/\\\p{Cc}\p{Cs}]/u.test(name)) {
    throw new FileError(`"${typed}" cannot name a slot. To use a file, end its name in .save.`);
  }
  return name;
}

const encode = (name: string): string =>
  name.replace(/[^\w\-\u0080-\uffff]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
const decode = (name: string): string =>
  name.replace(/%([2-7][0-9a-f])/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))).normalize('NFC');

const modified = (path = ''): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** One game's saves, as files named `KIND-NAME.GENERATION.save`. A write adds a file before it removes any. */
export class SaveStore {
  private swept = false;

  constructor(readonly folder: string) {}

  /** The most recently written first. */
  list(): Series[] {
    const all = new Map<string, Series & { paths: string[] }>();
    for (const { kind, name, path } of this.generations()) {
      const series = all.get(`${kind}-${name}`) ?? { kind, name, paths: [] };
      all.set(`${kind}-${name}`, series);
      series.paths.push(path);
    }
    return [...all.values()].sort((a, b) => modified(b.paths[0]) - modified(a.paths[0]));
  }

  async write(kind: SeriesKind, name: string, bytes: Uint8Array): Promise<void> {
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    } catch (error) {
      throw fileFailure(error, this.folder, 'written');
    }
    const earlier = this.generations().filter((each) => each.kind === kind && each.name === name);
    const number = (earlier[0]?.number ?? 0) + 1;
    await writeAtomically(join(this.folder, `${kind}-${encode(name)}.${number}.save`), bytes);
    try {
      for (const { path } of earlier.slice(GENERATIONS_KEPT - 1)) rmSync(path, { force: true });
      if (number === 1 && kind !== 'slot') this.dropOldAutosaves(kind, name);
      if (!this.swept) this.sweep();
    } catch {
      // The save is safe. What could not be tidied is tried again at the next one.
    }
  }

  private dropOldAutosaves(kind: SeriesKind, current: string): void {
    const others = this.list().filter((series) => series.kind === kind && series.name !== current);
    for (const path of others.slice(AUTOSAVES_KEPT - 1).flatMap(({ paths }) => paths)) rmSync(path, { force: true });
  }

  /** Removes what a killed write left behind. */
  private sweep(): void {
    for (const path of this.fileNames().map((name) => join(this.folder, name))) {
      if (path.endsWith('.tmp') && Date.now() - modified(path) > ABANDONED_MS) rmSync(path, { force: true });
    }
    this.swept = true;
  }

  private generations(): Generation[] {
    const found = this.fileNames().flatMap((file) => {
      const [, kind, name, number] = FILE_NAME.exec(file) ?? [];
      const path = join(this.folder, file);
      return name ? [{ kind: kind as SeriesKind, name: decode(name), number: Number(number), path }] : [];
    });
    return found.sort((a, b) => b.number - a.number);
  }

  private fileNames(): string[] {
    try {
      return readdirSync(this.folder);
    } catch {
      return [];
    }
  }
}
