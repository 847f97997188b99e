import { describe, expect, test } from 'vitest';
import { formatText } from '../../src/text/format.ts';
import { replaceForLog, replaceMacros, setByMacro } from '../../src/text/replace.ts';
import { ERROR, outcome, scene } from './scene.ts';

describe('what would freeze RAGS is an error that leaves most of the turn', () => {
  test.each([
    ['itself', '[v:a]', { variables: { a: '[v:a]' } }],
    ['itself and more', '[v:a]', { variables: { a: 'x[v:a]' } }],
    ['two variables', '[v:a]', { variables: { a: '[v:b]', b: '[v:a]' } }],
    ['doubling', '[v:a]', { variables: { a: '[v:a][v:a]' } }],
    ['long doubling', '[v:a]', { variables: { a: `${'x'.repeat(100_000)}[v:a][v:a]` } }],
    ['an index', '[v:a]', { variables: { a: '[v:list([v:a])]' } }],
    ['a plain macro with repeat on', '[playername][v:n]', { player: { name: '[playername][v:n]' } }],
    ['the log', '[playername]', { player: { name: '[playername]!' } }],
  ])(
    '%s',
    (_name, text, spec) => {
      const context = scene(spec);
      expect(outcome(() => replaceForLog(text, context))).toBe(ERROR);
      expect(context.spent).toBeGreaterThan(0);
      expect(context.spent).toBeLessThanOrEqual(3_000_000);
    },
    30_000,
  );

  test('set mode', () => {
    expect(
      outcome(() => setByMacro('pp:motto', '[pp:motto]', scene({ player: { properties: { motto: '[pp:motto]' } } }))),
    ).toBe(ERROR);
  });
});

test('a chain of 999 variables is followed to its end', () => {
  const links = Array.from({ length: 999 }, (_, n) => [`x${n}`, n === 998 ? 'end' : `[v:x${n + 1}]`]);
  expect(replaceMacros('[v:x0]', scene({ variables: Object.fromEntries(links) }))).toBe('end');
});

describe('long texts cost in proportion to their length', () => {
  test.each([
    ['[v:n] ', '5 '],
    ['[v:grid(1)(0)]', 'c'],
    ['[a/an] owl ', 'an owl '],
    ['[', '['],
    ['[b]x[/b][c red]y[/c]', 'xy'],
    ['[c red]x', 'x'],
    ['[middle]x[/middle]', 'x'],
  ])('%j', (unit, shown) => {
    const context = scene();
    const { text } = formatText(replaceForLog(`${unit.repeat(10_000)}]`, context), context);
    expect(text).toBe(`${shown.repeat(10_000)}]`);
    expect(context.spent).toBeLessThan(10_000 * 60);
  });
});

test("once the turn's budget is gone, a text is not even begun", () => {
  const context = scene();
  const overrun = new Error('overrun');
  context.spend = () => {
    throw overrun;
  };
  expect(() => setByMacro('v:n', '7', context)).toThrow(overrun);
  expect(context.world.variableNamed('n').number).toBe(5);
});
