import { FileError } from '../../model/file-error.ts';
import { parseScript } from '../../tools/playthrough/parse-script.ts';
import type { Script, Variation } from '../../tools/playthrough/script.ts';
import { setupOf } from '../../tools/playthrough/setup.ts';
import { variationsOf } from '../../tools/playthrough/variators.ts';
import { inShard } from '../../tools/shard.ts';
import type { TestOptions } from './options.ts';
import { readTextFile, type TextFile } from './script-files.ts';

export interface ReadScript {
  readonly script: Script;
  readonly file: TextFile;
}

/** What is to be played of one script. One that cannot be used counts as a single run. */
export interface Planned {
  readonly path: string;
  readonly content: ReadScript | FileError;
  readonly variations: readonly Variation[];
}

function planScript(path: string, options: TestOptions): Planned {
  try {
    const file = readTextFile(path);
    const script = parseScript(path, file.text);
    const variations = variationsOf(script, options);
    for (const variation of variations) setupOf(script, variation);
    return { path, content: { script, file }, variations };
  } catch (error) {
    if (error instanceof FileError) return { path, content: error, variations: [{}] };
    throw error;
  }
}

/** Shards are dealt by the run, so that one script with many variations is spread too. */
export function planRuns(paths: readonly string[], options: TestOptions): Planned[] {
  const scripts = paths.map((path) => planScript(path, options));
  const runs = scripts.flatMap(({ variations }) => variations);
  const dealt = new Set(inShard(runs, options.shard));
  return scripts
    .map((planned) => ({ ...planned, variations: planned.variations.filter((variation) => dealt.has(variation)) }))
    .filter(({ variations }) => variations.length > 0);
}
