import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { formatBoolean, parseBoolean } from '../../src/dotnet/booleans.ts';
import { compareCaseSensitive, compareIgnoreCase, equalsIgnoreCase } from '../../src/dotnet/compare.ts';
import { addMilliseconds, dateFromParts, localNow, MIN_DATE, partsOf } from '../../src/dotnet/date-time.ts';
import { formatDate, RAGS_DATE_PATTERN } from '../../src/dotnet/format-date.ts';
import { formatDouble, parseDouble } from '../../src/dotnet/numbers.ts';
import { parseDate } from '../../src/dotnet/parse-date.ts';
import { RagsError } from '../../src/dotnet/rags-error.ts';

const date = (text) => ({ ms: Date.parse(`${text}Z`) });
const TODAY = date('2021-03-07T14:05:09');
const LAST = date('9999-12-31T23:59:59.999');
const anyDate = fc.integer({ min: MIN_DATE.ms / 1000, max: Math.floor(LAST.ms / 1000) }).map((s) => ({ ms: s * 1000 }));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe('dates', () => {
  test.each([
    ['3:04 PM', '2021-03-07T15:04'],
    ['15:04', '2021-03-07T15:04'],
    ['3pm', '2021-03-07T15:00'],
    ['1/2', '2021-01-02T00:00'],
    ['January 2', '2021-01-02T00:00'],
    ['2 Jan', '2021-01-02T00:00'],
    ['1.5', '2021-01-05T00:00'],
    ['1/2/30', '1930-01-02T00:00'],
  ])('%s is completed to %s', (text, expected) => expect(parseDate(text, TODAY)).toEqual(date(expected)));

  test.each(['-1.5', '1//2', '1:2:3:4', 'Foo 2 2020', '15:04 +15:00'])('%s is no date', (text) =>
    expect(parseDate(text, TODAY)).toBeUndefined(),
  );

  test('only zones, z, U and the clock depend on where the machine is', () => {
    vi.stubEnv('TZ', 'America/New_York');
    vi.setSystemTime(new Date('2020-07-01T12:00Z'));
    expect(localNow()).toEqual(date('2020-07-01T08:00'));
    expect(parseDate('2020-01-02T15:04:05Z', TODAY)).toEqual(date('2020-01-02T10:04:05'));
    expect(parseDate('1/2/2020 15:04 +02:00', TODAY)).toEqual(date('2020-01-02T08:04'));
    expect(formatDate(TODAY, 'z zz zzz|K')).toBe('-5 -05 -05:00|');
    expect(formatDate(TODAY, 'U')).toBe('Sunday, March 7, 2021 7:05:09 PM');
    expect(formatDate(parseDate('3/8/2020 2:30 AM', TODAY))).toBe('3/8/2020 2:30:00 AM');
  });

  test('nothing rolls over', () => {
    for (const wrong of [{ day: 30 }, { month: 13 }, { year: 0 }, { year: 10_000 }, { hour: 24 }, { second: -1 }])
      expect(() => dateFromParts({ year: 2020, month: 2, day: 1, ...wrong })).toThrow(RagsError);
    expect(() => addMilliseconds(MIN_DATE, -1)).toThrow(RagsError);
    expect(() => addMilliseconds(LAST, 1)).toThrow(RagsError);
    expect(() => addMilliseconds(TODAY, NaN)).toThrow(RagsError);
    expect(addMilliseconds(TODAY, -1.5).ms).toBe(TODAY.ms - 2);
  });

  test('a date survives its parts and its text', () => {
    const patterns = fc.constantFrom('G', 'F', 's', 'o', RAGS_DATE_PATTERN);
    fc.assert(
      fc.property(anyDate, patterns, (value, pattern) => {
        expect(dateFromParts(partsOf(value))).toEqual(value);
        expect(parseDate(formatDate(value, pattern), TODAY)).toEqual(value);
      }),
    );
  });

  test('any text is refused or gives a date in range', () => {
    const pieces = fc.constantFrom(...'1 12 31 2020 0001 / - . : , T Z + pm Jan Thu'.split(' '), ' ');
    fc.assert(
      fc.property(fc.string({ unit: pieces }), (text) => {
        const { ms } = parseDate(text, TODAY) ?? TODAY;
        return ms >= MIN_DATE.ms && ms <= LAST.ms;
      }),
      { numRuns: 2000 },
    );
  });
});

test('a number read from its text has the same text', () => {
  fc.assert(
    fc.property(fc.double({ min: -1e308, max: 1e308 }), (value) => {
      expect(formatDouble(parseDouble(formatDouble(value)))).toBe(formatDouble(value));
    }),
  );
});

test('booleans are two words', () => {
  expect([' TRUE\n', 'false', '1', 'yes', ''].map(parseBoolean)).toEqual([
    true,
    false,
    undefined,
    undefined,
    undefined,
  ]);
  expect([true, false].map(formatBoolean)).toEqual(['True', 'False']);
});

describe('comparison', () => {
  test('ASCII is in dictionary order', () => {
    const ordered = [...' !"#$%&()*,./:;?@[\\]^_`{|}~+<=>09aAbBzZ'];
    expect(ordered.toReversed().sort(compareCaseSensitive)).toEqual(ordered);
  });

  test('ligatures equal their letters', () => {
    expect([equalsIgnoreCase('Straße', 'STRASSE'), equalsIgnoreCase('Æon', 'aeon')]).toEqual([true, true]);
  });

  test('the order is consistent, and agrees with equality', () => {
    const word = fc.string({ unit: fc.constantFrom(..."aAbeé1 -'_ßs"), maxLength: 3 });
    fc.assert(
      fc.property(word, word, word, (...words) => {
        const [a, b, c] = words.sort(compareCaseSensitive);
        expect(compareCaseSensitive(a, c)).toBeLessThanOrEqual(0);
        expect(compareCaseSensitive(a, b) + compareCaseSensitive(b, a)).toBe(0);
        expect(equalsIgnoreCase(a, b)).toBe(compareIgnoreCase(a, b) === 0);
      }),
      { numRuns: 1000 },
    );
  });
});
