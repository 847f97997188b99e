/** Authors chose their colours for black text on white. Each is kept, or changed just enough to be read on ours. */

import { liftOff, parseColor, type Rgb } from '../../contrast.ts';

/** WCAG's ratio for text, with a little to spare for rounding. */
const LEAST_CONTRAST = 4.6;
/** The hardest backgrounds of the light themes and of the dark one, as in styles/themes.css. */
const DIMMEST_PAPER = '#ebdfc6';
const BRIGHTEST_NIGHT = '#2a2825';
const NIGHT_INK = '#e6e1d8';
/** An overlay stays this opaque, or no colour could be read over a busy picture. */
const LEAST_OPACITY = 0.93;

function format(rgb: Rgb): string {
  return `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
}

/** `color` mixed with as little black or white as makes it readable on `background`. */
export function readableOn(background: string, color: string): string {
  return format(liftOff(parseColor(color), parseColor(background), LEAST_CONTRAST));
}

const themed = new Map<string, string>();

/** A CSS colour that follows the theme. Black meant "ordinary text", so in the dark it is not left a dim grey. */
export function themedColor(color: string): string {
  let value = themed.get(color);
  if (!value) {
    const byNight = Math.max(...parseColor(color)) < 48 ? NIGHT_INK : readableOn(BRIGHTEST_NIGHT, color);
    value = `light-dark(${readableOn(DIMMEST_PAPER, color)}, ${byNight})`;
    themed.set(color, value);
  }
  return value;
}

/** The author's own pairing needs no theme. */
export function colorsOn(background: string, color = '#000000'): { background: string; color: string } {
  return { background: format(parseColor(background)), color: readableOn(background, color) };
}

export function overlayStyle(overlay: { background: string; color: string }): { background: string; color: string } {
  const opacity = Math.max(LEAST_OPACITY, (parseInt(overlay.background.slice(7), 16) || 0) / 255);
  const { color } = colorsOn(overlay.background, overlay.color);
  return { background: `rgb(${parseColor(overlay.background).join(' ')} / ${opacity})`, color };
}
