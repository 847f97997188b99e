export type Rgb = readonly [number, number, number];

/** Contrast ratios, as in the web's accessibility rules. No colour reaches the higher one on both black and white. */
const GOOD_CONTRAST = 4.5;
const FAIR_CONTRAST = 3.5;
const BLACK: Rgb = [0, 0, 0];
export const WHITE: Rgb = [255, 255, 255];
export const DARK: Rgb = [24, 24, 24];

const each = ([r, g, b]: Rgb, change: (channel: number) => number): Rgb => [change(r), change(g), change(b)];

export function parseColor(hex: string): Rgb {
  return each([1, 3, 5], (start) => parseInt(hex.slice(start, start + 2), 16) || 0);
}

function luminance(color: Rgb): number {
  const [r, g, b] = each(color, (channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Lightens or darkens a colour no more than it takes, keeping its hue. */
function liftOff(color: Rgb, background: Rgb, wanted: number): Rgb {
  const far = contrast(WHITE, background) > contrast(BLACK, background) ? 255 : 0;
  for (let step = 0; step < 40; step++) {
    const mixed = each(color, (channel) => Math.round(channel + ((far - channel) * step) / 40));
    if (contrast(mixed, background) >= wanted) return mixed;
  }
  return [far, far, far];
}

/** An author's colour, made readable on `background`, or on dark and light alike if that is not known. */
export function readable(color: Rgb, background: Rgb | undefined): Rgb {
  if (background) return liftOff(color, background, GOOD_CONTRAST);
  return liftOff(liftOff(color, DARK, FAIR_CONTRAST), WHITE, FAIR_CONTRAST);
}

/** RAGS prints in black, so authors use near-black for ordinary text. */
export const isInk = (color: Rgb): boolean => Math.max(...color) < 40;

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The parameters that select a colour on a terminal with `depth` bits of it. `base` is 30 for text, 40 behind it. */
export function colorCode(color: Rgb, depth: number, base: 30 | 40): string {
  if (depth >= 24) return `${base + 8};2;${color.join(';')}`;
  if (depth >= 8) {
    const [r, g, b] = each(color, (channel) =>
      CUBE_LEVELS.findIndex((level, index) => channel < (level + (CUBE_LEVELS[index + 1] ?? 999)) / 2),
    );
    return `${base + 8};5;${16 + 36 * r + 6 * g + b}`;
  }
  const middle = (Math.max(...color) + Math.min(...color)) / 2;
  const [r, g, b] = each(color, (channel) => Number(channel > middle));
  const index = r + 2 * g + 4 * b;
  // Grey becomes the terminal's own colour, and its dark blue is unreadable on black.
  return `${index === 0 ? base + 9 : index === 4 ? base + 64 : base + index}`;
}
