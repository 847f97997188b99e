import type { ByteSource } from '../model/host.ts';

/** A file that is already in memory. Reads share its bytes, so nobody may change them. */
export function sourceOfBytes(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read: (offset, length) => bytes.subarray(offset, offset + length),
    close: () => {},
  };
}
