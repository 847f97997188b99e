import fc from 'fast-check';
import { expect, test } from 'vitest';
import { variationsOf } from '../../src/tools/playthrough/variators.ts';

const scriptOf = (sizes) => ({
  name: 's',
  parameters: sizes.map((count, at) => ({ name: `p${at}`, first: 1, count })),
});
const rowsOf = (sizes, options) => variationsOf(scriptOf(sizes), options).map((row) => Object.values(row).map(Number));
const distinct = (rows) => new Set(rows.map(String)).size;

test('pairwise has every pair of values of every two parameters, and no other value', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 9 }), (sizes) => {
      const rows = rowsOf(sizes, { variator: 'pairwise' });
      expect(rows.every((row) => row.every((value, at) => value >= 1 && value <= sizes[at]))).toBe(true);
      for (const [a, sizeA] of sizes.entries()) {
        for (const [b, sizeB] of sizes.entries()) {
          expect(distinct(rows.map((row) => [row[a], row[b]]))).toBe(a === b ? sizeA : sizeA * sizeB);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test('pairwise is far smaller than exhaustive', () => {
  expect(rowsOf(Array(8).fill(3), { variator: 'pairwise' }).length).toBeLessThan(25);
});

test('exhaustive counts up, as far as it is allowed', () => {
  expect(rowsOf([2, 2], {}).join(' ')).toBe('1,1 1,2 2,1 2,2');
  expect(rowsOf([1e12, 1e12], { numVariations: 2 }).join(' ')).toBe('1,1 1,2');
});

test('random repeats no combination, and follows its seed', () => {
  const sample = (sizes, sampleSeed) => rowsOf(sizes, { variator: 'random', numVariations: 20, sampleSeed });
  expect(distinct(sample([1e15, 1e15], 1))).toBe(20);
  expect(sample([2, 3], 1).sort().join(' ')).toBe('1,1 1,2 1,3 2,1 2,2 2,3');
  expect(sample([99, 99], 1)).toEqual(sample([99, 99], 1));
  expect(sample([99, 99], 1)).not.toEqual(sample([99, 99], 2));
});

test.each(['exhaustive', 'pairwise'])('%s refuses a huge range', (variator) => {
  expect(() => rowsOf([1e12, 2, 2], { variator })).toThrow('more than 10000');
});

test.each(['exhaustive', 'random', 'pairwise'])('%s plays a script without parameters once', (variator) => {
  expect(rowsOf([], { variator })).toEqual([[]]);
});
