import { createNodeHost } from '../../host/node/node-host.ts';
import { FileError } from '../../model/file-error.ts';
import { playScript } from '../../tools/playthrough/play-script.ts';
import type { TestFailure } from '../../tools/playthrough/results.ts';
import type { Script, Variation } from '../../tools/playthrough/script.ts';
import { setupOf } from '../../tools/playthrough/setup.ts';
import { keptGame } from '../pool/kept-game.ts';
import { serveJobs } from '../pool/serve-jobs.ts';
import { beside } from './script-files.ts';

export interface TestJob {
  readonly script: Script;
  readonly variation: Variation;
}

serveJobs<TestJob, TestFailure[]>(async ({ script, variation }, { progress, warn }) => {
  const near = (path: string): string => beside(script.name, path);
  const { game, mods, pick } = setupOf(script, variation);
  const host = createNodeHost();
  const files = { ...host.files, read: (path: string) => host.files.read(near(path)) };
  try {
    const opened = await keptGame(near(game), { mod: mods.map(near), pick });
    for (const warning of opened.source.warnings) warn(warning);
    return await playScript(script, variation, opened, { ...host, files }, progress);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const line = script.settings.find(({ key }) => key === 'game')?.line ?? 1;
    throw new FileError(`${script.name}:${line}: ${error.message}`);
  }
});
