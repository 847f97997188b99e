/** The fonts that RAGS gives a game whose author chose none. */
const UNCHOSEN = ['', 'microsoft sans serif', 'times new roman'];
const [SMALLEST_SCALE, LARGEST_SCALE] = [0.8, 2.5];

/** A quoted family name that can be nothing else to CSS, ahead of the reader's own typeface. */
export function fontFamily(name: string): string {
  return `"${name.replace(/[^\p{L}\p{N} ._-]/gu, '')}", var(--reading)`;
}

export function gameFontFamily(name: string): string | undefined {
  return UNCHOSEN.includes(name.toLowerCase()) ? undefined : fontFamily(name);
}

/** Sizes keep their proportion to the game's own, so that the reader's text size scales them all. */
export function fontSize(points: number, gamePoints: number): string {
  const scale = points / Math.max(10, gamePoints);
  return `${Math.min(LARGEST_SCALE, Math.max(SMALLEST_SCALE, scale))}em`;
}
