const MB = 2 ** 20;

/** XML and zips are read whole, so they have limits that a database has not. */
export const MAX_XML_BYTES = 256 * MB;
export const MAX_XML_ELEMENTS = 4_000_000;
export const MAX_ZIP_BYTES = 1024 * MB;
export const MAX_ZIP_ENTRIES = 65_000;
export const MAX_UNPACKED_BYTES = 2047 * MB;
/** A zip that grows by more than this ratio, to more than this size, is taken for a bomb. */
export const BOMB = { ratio: 200, bytes: 64 * MB };

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MB).toLocaleString('en-US')} MB`;
}
