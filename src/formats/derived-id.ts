const FNV_OFFSET = 0x6c62272e07bb014262b821756295c58dn;
const FNV_PRIME = 0x1000000000000000000013bn;

/** 128-bit FNV-1a, in hexadecimal. */
function fingerprint(text: string): string {
  let hash = FNV_OFFSET;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * FNV_PRIME);
  return hash.toString(16).padStart(32, '0');
}

/**
 * A UUID for a room or item whose file gives it none. `twin` counts the earlier things of that kind with exactly that
 * name. It does not depend on the position in the list, so saves survive a new edition. Saves hold these ids: the
 * result must never change.
 */
export function derivedId(kind: 'room' | 'item', name: string, twin: number): string {
  // The fixed tail spreads the last bytes that vary over all the digits.
  const hex = fingerprint(`${kind}:${twin}:${name}:tatters-derived-id`);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20)}`;
}
