import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { contrast, WHITE } from '../../src/ui/contrast.ts';
import { DARK, readable } from '../../src/ui/terminal/draw/colors.ts';
import { Painter } from '../../src/ui/terminal/draw/painter.ts';
import { rowWidth, widthOf } from '../../src/ui/terminal/draw/run.ts';
import { linesOf, wrap } from '../../src/ui/terminal/draw/wrap.ts';

const textOf = (row) => row.map(({ text }) => text).join('');
const wrapped = (runs, width) => wrap(runs, width).map(textOf);

describe('wrapping', () => {
  test('breaks between words, even where the style changes inside one', () => {
    expect(wrapped([{ text: 'an old light' }, { text: 'house', bold: true }], 12)).toEqual(['an old', 'lighthouse']);
  });

  test('counts wide characters twice and combining marks not at all', () => {
    expect(wrapped([{ text: '灯台の光です' }], 5)).toEqual(['灯台', 'の光', 'です']);
    expect(wrapped([{ text: 'cafe\u0301 bar' }], 8)).toEqual(['cafe\u0301 bar']);
  });

  test('hangs clear of a heading', () => {
    expect(wrapped([{ text: 'A: ', heading: true }, { text: 'one two' }], 8)).toEqual(['A: one', '   two']);
  });

  test('measures every character as string-width does', () => {
    const characters = Array.from({ length: 0x2600 - 32 }, (_, index) => String.fromCharCode(index + 32));
    expect(characters.filter((each) => widthOf(each) !== stringWidth(each))).toEqual([]);
  });

  test('centres and right-aligns', () => {
    expect(wrapped([{ text: 'mid', align: 'center' }], 9)).toEqual(['   mid']);
    expect(wrapped([{ text: 'end', align: 'right' }], 9)).toEqual(['      end']);
  });

  test('never passes the width or loses a letter', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'bc', ' ', '\t', '灯', '👩‍🚀', 'e\u0301'), maxLength: 60 });
    fc.assert(
      fc.property(fc.array(text), fc.integer({ min: 2, max: 30 }), (texts, width) => {
        const rows = wrap(
          texts.map((each) => ({ text: each })),
          width,
        );
        expect(Math.max(...rows.map(rowWidth))).toBeLessThanOrEqual(width);
        expect(rows.map(textOf).join('').replace(/\s/g, '')).toBe(texts.join('').replace(/\s/g, ''));
      }),
    );
  });
});

describe('painting', () => {
  test("no escape sequence in a game's text survives", () => {
    const runs = [{ text: '\x1b]0;title\x07\x9b2J' }];
    expect(new Painter(24).paint(runs)).toBe('�]0;title��2J');
    expect(linesOf(runs).map(textOf)).toEqual(['�]0;title��2J']);
  });

  test.each([
    [24, '\x1b[1;38;2;255;0;0mx\x1b[0m'],
    [8, '\x1b[1;38;5;196mx\x1b[0m'],
    [4, '\x1b[1;31mx\x1b[0m'],
    [1, '\x1b[1mx\x1b[0m'],
    [0, 'x'],
  ])('uses what %i bits of colour allow', (depth, expected) => {
    const painter = Object.assign(new Painter(depth), { background: undefined });
    expect(painter.paint([{ text: 'x', bold: true, color: '#ff0000' }])).toBe(expected);
  });

  test("black is the terminal's own ink", () => {
    expect(new Painter(24).paint([{ text: 'x', color: '#000000' }])).toBe('x');
  });

  test('every colour can be read on dark and on light', () => {
    const channel = fc.integer({ min: 0, max: 255 });
    fc.assert(
      fc.property(fc.tuple(channel, channel, channel), fc.constantFrom(DARK, WHITE), (color, background) => {
        expect(contrast(readable(color, background), background)).toBeGreaterThanOrEqual(4.5);
        expect(contrast(readable(color, undefined), background)).toBeGreaterThanOrEqual(3.5);
      }),
    );
  });
});
