/** Authors chose their colours for black text on white. Each is kept, or changed just enough to be read on ours. */

type Rgb = readonly number[];

/** WCAG's ratio for text, with a little to spare for rounding. */
const LEAST_CONTRAST = 4.6;
/** The hardest backgrounds of the light themes and of the dark one, as in styles/themes.css. */
const DIMMEST_PAPER = '#ebdfc6';
const BRIGHTEST_NIGHT = '#2a2825';
const NIGHT_INK = '#e6e1d8';
/** An overlay stays this opaque, or no colour could be read over a busy picture. */
const LEAST_OPACITY = 0.93;
const STEP = 0.04;

function parse(color: string): Rgb {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) || 0);
}

function format(rgb: Rgb): string {
  return `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;
}

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** `color` mixed with as little black or white as makes it readable on `background`. */
export function readableOn(background: string, color: string): string {
  const [paper, ink] = [parse(background), parse(color)];
  const extreme = contrast(paper, [0, 0, 0]) > contrast(paper, [255, 255, 255]) ? 0 : 255;
  for (let share = 0; share < 1; share += STEP) {
    const mixed = ink.map((part) => part + (extreme - part) * share);
    if (contrast(mixed, paper) >= LEAST_CONTRAST) return format(mixed);
  }
  return format([extreme, extreme, extreme]);
}

const themed = new Map<string, string>();

/** A CSS colour that follows the theme. Black meant "ordinary text", so in the dark it is not left a dim grey. */
export function themedColor(color: string): string {
  let value = themed.get(color);
  if (!value) {
    const byNight = Math.max(...parse(color)) < 48 ? NIGHT_INK : readableOn(BRIGHTEST_NIGHT, color);
    value = `light-dark(${readableOn(DIMMEST_PAPER, color)}, ${byNight})`;
    themed.set(color, value);
  }
  return value;
}

/** The author's own pairing needs no theme. */
export function colorsOn(background: string, color = '#000000'): { background: string; color: string } {
  return { background: format(parse(background)), color: readableOn(background, color) };
}

export function overlayStyle(overlay: { background: string; color: string }): { background: string; color: string } {
  const opacity = Math.max(LEAST_OPACITY, (parseInt(overlay.background.slice(7), 16) || 0) / 255);
  const { color } = colorsOn(overlay.background, overlay.color);
  return { background: `rgb(${parse(overlay.background).join(' ')} / ${opacity})`, color };
}
