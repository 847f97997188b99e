import { eachChannel, liftOff, WHITE, type Rgb } from '../../contrast.ts';

/** Contrast ratios, as in the web's accessibility rules. No colour reaches the higher one on both black and white. */
const GOOD_CONTRAST = 4.5;
const FAIR_CONTRAST = 3.5;
export const DARK: Rgb = [24, 24, 24];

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
    const [r, g, b] = eachChannel(color, (channel) =>
      CUBE_LEVELS.findIndex((level, index) => channel < (level + (CUBE_LEVELS[index + 1] ?? 999)) / 2),
    );
    return `${base + 8};5;${16 + 36 * r + 6 * g + b}`;
  }
  const middle = (Math.max(...color) + Math.min(...color)) / 2;
  const [r, g, b] = eachChannel(color, (channel) => Number(channel > middle));
  const index = r + 2 * g + 4 * b;
  // Grey becomes the terminal's own colour, and its dark blue is unreadable on black.
  return `${index === 0 ? base + 9 : index === 4 ? base + 64 : base + index}`;
}
