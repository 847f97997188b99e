/** What every kind of page has in common. Callers check bounds; past the end, these functions read zeros. */

export const PAGE_SIZE = 4096;
/** The bytes at the start of a page that are never encrypted. */
export const PAGE_HEAD = 16;
export const PAGE_BODY = PAGE_SIZE - PAGE_HEAD;
/** The length of the packed list in a MAPB or LVMAP page. */
export const MAP_ENTRIES = 1527;
/** Ids and positions are 20 bits wide. */
export const ID_MASK = 0xfffff;

export const PAGE_TYPES = { header: 0, mapA: 1, mapB: 2, table: 3, data: 4, long: 5, bitmap: 8, longMap: 9 } as const;

export function uint16(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);
}

export function int32(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16) | ((bytes[at + 3] ?? 0) << 24);
}

export function uint32(bytes: Uint8Array, at: number): number {
  return int32(bytes, at) >>> 0;
}

/** One entry of a list that packs three 20-bit numbers into each 8 bytes. */
export function packedEntry(bytes: Uint8Array, start: number, index: number): number {
  const bit = (index % 3) * 20;
  return (int32(bytes, start + ((index / 3) | 0) * 8 + (bit >> 3)) >>> (bit & 7)) & ID_MASK;
}

export function packedList(bytes: Uint8Array, start: number, count: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < count; index++) list.push(packedEntry(bytes, start, index));
  return list;
}

/** The greatest entry of a map page. It takes whole words, since a gigabyte has a quarter of a million entries. */
export function greatestEntry(map: Uint8Array): number {
  const words = new DataView(map.buffer, map.byteOffset + PAGE_HEAD);
  let greatest = 0;
  for (let at = 0; at < (MAP_ENTRIES / 3) * 8; at += 8) {
    const low = words.getInt32(at, true);
    const high = words.getInt32(at + 4, true);
    greatest = Math.max(greatest, low & ID_MASK, (low >>> 20) | ((high & 0xff) << 12), (high >>> 8) & ID_MASK);
  }
  return greatest;
}

/** Fletcher's sums over a decrypted page, joined with a factor of 65535. */
export function checksumOf(page: Uint8Array): number {
  const words = new DataView(page.buffer, page.byteOffset, PAGE_SIZE);
  let sum = 0;
  let sumOfSums = 0;
  for (let at = 4; at < PAGE_SIZE; at += 2) {
    sum += words.getUint16(at, true);
    sumOfSums += sum;
  }
  return (sum % 65535) * 65535 + (sumOfSums % 65535);
}
