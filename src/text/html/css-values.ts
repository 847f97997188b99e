import { colorNamed } from '../../dotnet/colors.ts';
import { hexColor, rgbColor } from '../tags/arguments.ts';

const USUAL_POINTS = 12;
const SMALLEST_POINTS = 4;
const LARGEST_POINTS = 96;
/** Of `<font size>` 1 to 7. */
const LEGACY_POINTS = [7.5, 10, 12, 13.5, 18, 24, 36];
const SIZE_WORDS = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const POINTS_PER_UNIT = new Map([
  ['pt', 1],
  ['px', 0.75],
  ['', 0.75],
]);
const RELATIVE_SIZES = new Map([
  ['smaller', '83%'],
  ['larger', '120%'],
]);

/** `#rrggbb` from a name, `#rgb`, `#rrggbb` with or without its `#`, or `rgb(…)`. */
export function readCssColor(written: string): string | undefined {
  const text = written.toLowerCase();
  if (/^#?[\da-f]{6}$/.test(text)) return `#${text.slice(-6)}`;
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, '$&$&');
  const channels = /^rgba?\(([\d\s.,%]+)\)$/.exec(text)?.[1]?.split(',', 3).map(readChannel);
  if (channels) return channels.length === 3 ? rgbColor(channels) : undefined;
  const argb = text === 'transparent' ? undefined : colorNamed(text.replace('grey', 'gray'));
  return argb === undefined ? undefined : hexColor(argb);
}

function readChannel(text: string): number {
  const value = (parseFloat(text) || 0) * (text.includes('%') ? 2.55 : 1);
  return Math.min(Math.round(value), 255);
}

/** The first family of a list, if it looks like a name. */
export function readFace(list: string): string | undefined {
  const face = (list.split(',', 1)[0] ?? '').replace(/["']/g, '').trim();
  return /^[\p{L}\p{N} ._-]{1,64}$/u.test(face) ? face : undefined;
}

/** Points from a CSS `font-size`. */
export function readCssSize(written: string, inherited = USUAL_POINTS): number | undefined {
  const text = written.toLowerCase();
  if (SIZE_WORDS.includes(text)) return LEGACY_POINTS[SIZE_WORDS.indexOf(text)];
  const [, amount, unit = ''] = /^([\d.]+)(pt|px|em|%)?$/.exec(RELATIVE_SIZES.get(text) ?? text) ?? [];
  const points = Number(amount) * (POINTS_PER_UNIT.get(unit) ?? (unit === 'em' ? inherited : inherited / 100));
  return points > 0 ? clampPoints(points) : undefined;
}

/** Points from the `size` of a `<font>`: 1 to 7, or a signed step from 3. */
export function readLegacySize(text: string): number | undefined {
  const size = parseInt(text, 10) + (/^[+-]/.test(text) ? 3 : 0);
  return LEGACY_POINTS[Math.min(Math.max(size, 1), LEGACY_POINTS.length) - 1];
}

function clampPoints(points: number): number {
  return Math.round(Math.min(Math.max(points, SMALLEST_POINTS), LARGEST_POINTS) * 10) / 10;
}
