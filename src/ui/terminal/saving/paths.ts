import { homedir } from 'node:os';
import { isAbsolute } from 'node:path';

/** A path as typed, or as pasted by dragging a file in: quoted, or starting at `~`. */
export function typedPath(typed: string): string {
  return typed
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^~(?=[/\\])/, () => homedir());
}

/** Whether a name is meant as a file, not as a slot. */
export function isFileName(name: string): boolean {
  return isAbsolute(name) || /^\.[/\\]|\.(save?|rsv|bak)$/i.test(name);
}

/** A name that a game suggests, cut down to a plain file in the current folder. */
export function harmlessName(suggestion = ''): string {
  const stem = suggestion.replace(/\.rxp$/i, '').replace(/[^\p{L}\p{N} _-]+/gu, '');
  return `${stem.trim().slice(0, 60) || 'variable'}.rxp`;
}
