import type { Host } from '../../model/host.ts';

/** A host whose written files stay in memory, where they hide the real ones of the same names. */
export function withScratchFiles(host: Host): Host {
  const written = new Map<string, Uint8Array>();
  return {
    ...host,
    files: {
      read: async (path) => written.get(path) ?? host.files.read(path),
      write: async (path, data) => void written.set(path, data),
    },
  };
}
