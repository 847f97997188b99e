import { knownColor } from '../../dotnet/colors.ts';
import type { Members } from './members.ts';

const GUID_GROUPS = [['_a'], ['_b'], ['_c'], ['_d', '_e'], ['_f', '_g', '_h', '_i', '_j', '_k']];
const GUID_DIGITS: Readonly<Partial<Record<string, number>>> = { _a: 8, _b: 4, _c: 4 };

export function guidText(guid: Members): string {
  const hex = (name: string): string =>
    (guid.int(name) >>> 0)
      .toString(16)
      .padStart(8, '0')
      .slice(-(GUID_DIGITS[name] ?? 2));
  return GUID_GROUPS.map((names) => names.map(hex).join('')).join('-');
}

const COLOR_IS_KNOWN = 1;
const COLOR_HAS_VALUE = 2;

/** Signed decimal ARGB, as in a database game's actions. No colour is 0. */
export function colorText(color: Members): string {
  const state = color.int('state');
  if (state & COLOR_HAS_VALUE) return String(color.int('value'));
  return String(state & COLOR_IS_KNOWN ? (knownColor(color.int('knownColor')) ?? 0) | 0 : 0);
}

/** In the order of their bits. */
const FONT_STYLES = ['Bold', 'Italic', 'Underline', 'Strikeout'];
/** By the unit's number: world, display and pixel (at 96 to the inch), point, inch, document, millimetre. */
const POINTS_PER_UNIT = [0.75, 0.75, 0.75, 1, 72, 72 / 300, 72 / 25.4];
const POINT = 3;
const SINGLE_DIGITS = 7;

/** Such as `Georgia, 9.75pt, style=Bold, Italic`. */
export function fontText(font: Members): string {
  const points = font.number('Size') * (POINTS_PER_UNIT[font.int('Unit', POINT)] ?? 1);
  const plain = `${font.text('Name')}, ${Number(points.toPrecision(SINGLE_DIGITS))}pt`;
  const bits = font.int('Style');
  const styles = FONT_STYLES.filter((_, bit) => bits & (1 << bit));
  return styles.length > 0 ? `${plain}, style=${styles.join(', ')}` : plain;
}
