import { fileURLToPath } from 'node:url';

/** A path inside the project, wherever the script was started from. */
export function fromRoot(path = '') {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
