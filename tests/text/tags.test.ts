import { describe, expect, test } from 'vitest';
import { dialogChoice } from '../../src/text/choice.ts';
import { formatText } from '../../src/text/format.ts';
import { stripTags } from '../../src/text/strip.ts';
import { ERROR, outcome, scene, sketch } from './scene.ts';

describe('spans', () => {
  test.each([
    ['plain [x]', 'plain [x]'],
    ['[b]one [I]two[/i][/B] [u]three[/u]', '{bold:one }{bold italic:two} {underline:three}'],
    ['[b]one', 'one'],
    ['[b][b]one[/b][/b]', 'one'],
    ['[c red]a[c blue]b[/c]c[/c]', '{#ff0000:a}{#0000ff:bc}'],
    ['[b]see [1] here[/b]', '{bold:see [1] h}ere'],
    ['Please note [c red][1] this[/c]', 'Please no{#ff0000:te [1}] this'],
    ['[/b][b]abcdef[/b]ghij', 'abcd{bold:efghij}'],
    ['[/b][/b][b]ab[/b]', 'ab'],
    ['[c 1,2,3]a[/c][cControlText]b[/c][c 1,x,3,4]c[/c]', '{#010203:a}{#000000:b}{#010000:c}'],
    ['[c #ff0000]a[/c][c]b[/c][Chapter 1]', 'ab'],
    ['[cats, dogs]', ERROR],
    ['[c 256,0,0]never closed', ERROR],
    ['a [cold day, [b]really[/b]', ERROR],
    ['[fine', ERROR],
    ['[f Arial,14.5,x]a[/f][f ,20]b[/f]', '{Arial 14.5:a}{20:b}'],
    ['[f Arial]a[/f][f Arial,12pt]b[/f][f Arial,0]c[/f][free]', 'abc'],
    ['[b]a[f Arial,9]b[/f][/b]', '{bold:a}{bold Arial 9:b}'],
    ['[b][f Arial,9]a[/f]b[/b]', '{Arial 9:a}b'],
    ['[i][b]one[/b] two[/i]', '{italic:one two}'],
    ['a\nb [middle]c\nd[/middle] e\nf', 'a\n{center:b c\nd e\n}f'],
    ['[middle]a\n[/middle]b', '{center:a\n}b'],
    ['[middle][b][c red]Title[/c][/b][/middle]\n', '{bold #ff0000 center:Title}{center:\n}'],
  ])('%j', (text, expected) => expect(outcome(() => sketch(formatText(text, scene())))).toBe(expected));
});

describe('stripping', () => {
  test.each([
    ['[B]Hi[/b] [c red]there[/C]', 'Hi there'],
    ['one[/b] two[/c] three[/f]', 'one two[/c] three[/f]'],
    ['[/c]one [c red]two[/c][/c]', '[/c]one two[/c]'],
    ['[Chapter 1]Dawn [x] [ b]', 'Dawn [x] [ b]'],
    ['a [cold day, [b]really[/b]', 'a really'],
    ['Pets [cats, dogs]welcome', 'Pets welcome'],
    ['[[i]b]x', 'x'],
    ['[[b]i]x', '[i]x'],
    ['[[b]b]x', '[b]x'],
    ['[[c]c red]x', 'x'],
    ['a [c', ERROR],
  ])('%j', (text, expected) => expect(outcome(() => stripTags(text, scene()))).toBe(expected));
});

describe('choices in a dialog', () => {
  test.each([
    ['[b]Blue[/b] kite', { label: '[b]Blue[/b] kite' }],
    ['[c red]a[/c] [c 0,0,255]b[/c] [c]c', { label: 'a b c', color: '#0000ff' }],
    ['[c 1,2]a', ERROR],
    ['a [c', ERROR],
  ])('%j', (text, expected) => expect(outcome(() => dialogChoice(text, scene()))).toEqual(expected));
});
