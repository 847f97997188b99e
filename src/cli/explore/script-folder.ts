import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { join, parse, relative, resolve, sep } from 'node:path';
import { writeAtomically } from '../../host/node/atomic-write.ts';
import { codeOf, fileFailure } from '../../host/node/file-errors.ts';
import { FileError } from '../../model/file-error.ts';
import { digestText } from '../../saves/digest.ts';
import { FINDING_KINDS } from '../../tools/explore/findings.ts';
import type { Reproduction } from '../../tools/explore/reproduce.ts';
import { SCRIPT_EXTENSION } from '../../tools/playthrough/script.ts';

function sealed(script: string): string {
  return `# Written by tatters explore, which replaces it unless it was edited (${digestText(script)}).\n${script}`;
}

/** Where one game's scripts go. Of what is there, only its own earlier scripts, unedited, are ever replaced. */
export class ScriptFolder {
  private readonly stem: string;
  private readonly path: string;
  private readonly isNew: boolean;

  /** Makes the folder at once, so that a bad place is refused before the work is done. */
  constructor(gamePath: string, out?: string) {
    this.stem = parse(gamePath).name;
    this.path = out ?? `${this.stem}-explored`;
    try {
      this.isNew = mkdirSync(this.path, { recursive: true }) !== undefined;
      accessSync(this.path, constants.W_OK);
    } catch (error) {
      if (codeOf(error) === 'EEXIST') throw new FileError(`${this.path} is a file; --out takes a folder.`);
      throw fileFailure(error, this.path, 'written');
    }
  }

  /** A file as a script in this folder should name it. */
  nameFile(file: string): string {
    return relative(realpathSync(this.path), resolve(file)).replaceAll(sep, '/');
  }

  /** Gives the paths. */
  async write(reproductions: readonly Reproduction[]): Promise<string[]> {
    const stale = new Set(readdirSync(this.path).filter((name) => this.isOwn(name)));
    const counts = new Map<string, number>();
    const paths: string[] = [];
    for (const { kind, script } of reproductions) {
      let name: string;
      do {
        counts.set(kind, (counts.get(kind) ?? 0) + 1);
        name = `${this.stem}.${kind}-${counts.get(kind)}${SCRIPT_EXTENSION}`;
      } while (!stale.delete(name) && lstatSync(join(this.path, name), { throwIfNoEntry: false }));
      await writeAtomically(join(this.path, name), sealed(script));
      paths.push(join(this.path, name));
    }
    for (const name of stale) rmSync(join(this.path, name), { force: true });
    return paths;
  }

  /** Leaves no empty folder behind. */
  close(): void {
    if (this.isNew && readdirSync(this.path).length === 0) rmdirSync(this.path);
  }

  /** A script that was renamed has been adopted, like one that was edited. */
  private isOwn(name: string): boolean {
    const ending = name.startsWith(`${this.stem}.`) ? name.slice(this.stem.length + 1) : '';
    if (!FINDING_KINDS.some((kind) => ending.replace(/-\d+\./, '.') === kind + SCRIPT_EXTENSION)) return false;
    try {
      const text = lstatSync(join(this.path, name)).isFile() ? readFileSync(join(this.path, name), 'utf8') : '';
      return text === sealed(text.slice(text.indexOf('\n') + 1));
    } catch {
      return false; // What cannot be read is not known to be ours.
    }
  }
}
