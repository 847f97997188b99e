import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const POLL_MS = 150;
/** Hidden files, and the swap and backup files of editors. */
const SCRATCH_FILE = /^[.#]|~$|\.(swp|tmp|bak)$/i;
/** Ends the descent into a folder that links to itself. */
const MAX_DEPTH = 8;

function fingerprint(path: string, depth = 0): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
    const names = depth < MAX_DEPTH ? readdirSync(path).filter((name) => !SCRATCH_FILE.test(name)) : [];
    return names.map((name) => `${name}=${fingerprint(join(path, name), depth + 1)}`).join('\n');
  } catch {
    return 'missing';
  }
}

/**
 * Calls `onChange` once files, or anything in folders, have changed and come to rest. Returns a function that stops it.
 * It polls by path, because change events lose a file that an editor replaces, and never arrive on shared drives.
 */
export function watchGameFiles(paths: readonly string[], onChange: () => void): () => void {
  const look = (): string => paths.map((path) => fingerprint(path)).join('\0');
  let reported = look();
  let previous = reported;
  const timer = setInterval(() => {
    const current = look();
    const atRest = current === previous;
    previous = current;
    if (!atRest || current === reported) return;
    reported = current;
    onChange();
  }, POLL_MS).unref();
  return () => clearInterval(timer);
}
