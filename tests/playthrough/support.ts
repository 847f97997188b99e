import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseScript } from '../../src/tools/playthrough/parse-script.ts';
import { playScript } from '../../src/tools/playthrough/play-script.ts';
import { variationsOf } from '../../src/tools/playthrough/variators.ts';
import { buildGame } from '../support/build-game.ts';
import { scratchFolder } from '../support/cli.ts';
import { memoryHost } from '../support/play.ts';

/** Two lines, so that what follows starts at line 3. */
export const HEAD = 'tatters playthrough 1\ngame: game.xml\n';

/** Plays every variation of a whole script on a description for `buildGame`. */
export async function runsOf(text, spec, host = memoryHost()) {
  const script = parseScript('s', text);
  const runs = [];
  for (const parameters of variationsOf(script)) {
    runs.push({ parameters, failures: await playScript(script, parameters, buildGame(spec), host) });
  }
  return runs;
}

export async function failuresOf(body, spec, host = undefined) {
  return (await runsOf(HEAD + body, spec, host)).flatMap(({ failures }) => failures);
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
