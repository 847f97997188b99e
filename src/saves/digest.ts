/** A 64-bit fingerprint of a text (the public-domain cyrb53 mix). It detects change; it is no defence. Saves rely on it. */
export function digestText(text: string): string {
  let low = 0xdeadbeef;
  let high = 0x41c6ce57;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 2654435761);
    high = Math.imul(high ^ unit, 1597334677);
  }
  const mix = (one: number, other: number): string =>
    ((Math.imul(one ^ (one >>> 16), 2246822507) ^ Math.imul(other ^ (other >>> 13), 3266489909)) >>> 0)
      .toString(16)
      .padStart(8, '0');
  return mix(low, high) + mix(high, low);
}

/** Leaves out what is lazy, and ignores the order in which a reader happened to set the keys. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? '' : String(value);
  const parts = Array.isArray(value)
    ? value
    : Object.keys(value)
        .sort()
        .map((key): unknown => Reflect.get(value, key));
  return `[${parts.map(canonical).join('\0')}]`;
}

export function digest(value: unknown): string {
  return digestText(canonical(value));
}
