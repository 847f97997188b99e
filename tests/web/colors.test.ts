import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readableOn, themedColor } from '../../src/ui/web/story/colors.ts';
import { fontFamily } from '../../src/ui/web/story/fonts.ts';

const anyColor = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

function luminance(color) {
  const linear = (at) => {
    const part = parseInt(color.slice(at, at + 2), 16) / 255;
    return part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5) + 0.05;
}

test("any colour on any background reaches WCAG's contrast", () => {
  fc.assert(
    fc.property(anyColor, anyColor, (background, color) => {
      const ratio = luminance(background) / luminance(readableOn(background, color));
      expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5);
    }),
  );
});

test('a readable colour is kept, another keeps its hue, and black is ordinary text in the dark', () => {
  expect(themedColor('#000080')).toMatch(/^light-dark\(#000080, #(..)\1/);
  expect(themedColor('#ffff00')).toMatch(/^light-dark\(#(..)\1(00), #ffff00\)$/);
  expect(themedColor('#000000')).toBe('light-dark(#000000, #e6e1d8)');
});

test("a font's name can only be a name", () => {
  fc.assert(
    fc.property(fc.string(), (name) => void expect(fontFamily(name)).toMatch(/^"[^"\\\n(){};]*", var\(--reading\)$/)),
  );
});
