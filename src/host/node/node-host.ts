import type { Host } from '../../model/host.ts';
import { nodeCodecs } from './codecs.ts';
import { nodeFiles } from './files.ts';

export function createNodeHost(): Host {
  return {
    codecs: nodeCodecs,
    files: nodeFiles,
    scripts: { run: () => Promise.reject(new Error('The script sandbox is not connected yet.')) },
    openSqlite: async (source) => (await import('./sqlite-reader.ts')).openSqlite(source),
    openSql: () => Promise.reject(new Error('The SQL runner is not connected yet.')),
  };
}
