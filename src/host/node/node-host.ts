import type { Host } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';
import { nodeCodecs } from './codecs.ts';
import { nodeFiles } from './files.ts';

/** One worker serves every host of the process: no script leaves anything behind in it. */
const scripts = lazy(async () => (await import('./script-runner.ts')).createScriptRunner());

export function createNodeHost(): Host {
  return {
    codecs: nodeCodecs,
    files: nodeFiles,
    scripts: { run: async (code, chance) => (await scripts()).run(code, chance) },
    openSqlite: async (source) => (await import('./sqlite-reader.ts')).openSqlite(source),
    openSql: async (tables) => (await import('./sql-runner.ts')).openSqlRunner(tables),
  };
}
