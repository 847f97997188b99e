import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { colorNamed, knownColor } from '../../src/dotnet/colors.ts';
import { compareCaseSensitive, compareIgnoreCase, equalsIgnoreCase } from '../../src/dotnet/compare.ts';
import { formatDate } from '../../src/dotnet/format-date.ts';
import { parseGuid } from '../../src/dotnet/guid.ts';
import { formatDouble, parseDouble, parseInt32, toDouble, toInt32 } from '../../src/dotnet/numbers.ts';
import { parseDate, toDate } from '../../src/dotnet/parse-date.ts';
import { RagsError } from '../../src/dotnet/rags-error.ts';
import { fixture } from '../support/build-game.ts';

/** Results recorded from Mono 6.8 in US English. Each row is `[input, output]`, and null is an exception. */
const TABLES = JSON.parse(readFileSync(fixture('dotnet-values.json'), 'utf8'));

const date = (text) => ({ ms: Date.parse(`${text}Z`) });
const TODAY = date('2021-03-07T14:05:09');

function outcome(convert, input) {
  try {
    return convert(input) ?? null;
  } catch (error) {
    if (error instanceof RagsError) return null;
    throw error;
  }
}

test.each([
  ['doubleToString', 'formatDouble', (text) => formatDouble(Number(text)), String],
  ['toDouble', 'toDouble', toDouble, Number],
  ['toDouble', 'parseDouble', parseDouble, Number],
  ['toInt32FromString', 'toInt32', toInt32, Number],
  ['toInt32FromString', 'parseInt32', parseInt32, Number],
  ['toInt32FromDouble', 'toInt32', (text) => toInt32(Number(text)), Number],
  ['dateTimeParse', 'parseDate', (text) => parseDate(text, TODAY), date],
  ['dateTimeParse', 'toDate', (text) => toDate(text, TODAY), date],
  ['dateTimeToString', 'formatDate', (text) => formatDate(date(text)), String],
  ['dateTimeFormat', 'formatDate', ([text, pattern]) => formatDate(date(text), pattern), String],
  ['guidParse', 'parseGuid', parseGuid, String],
  ['compareIgnoreCase', 'compareIgnoreCase', ([a, b]) => compareIgnoreCase(a, b), Number],
  ['compareIgnoreCase', 'equalsIgnoreCase', ([a, b]) => equalsIgnoreCase(a, b), (order) => order === 0],
  ['compareCaseSensitive', 'compareCaseSensitive', ([a, b]) => compareCaseSensitive(a, b), Number],
  ['knownColor', 'knownColor', knownColor, ([, argb]) => parseInt(argb, 16)],
])('%s: %s gives what .NET gives', (table, _name, convert, expected) => {
  expect(TABLES[table].map(([input]) => [input, outcome(convert, input)])).toEqual(
    TABLES[table].map(([input, output]) => [input, output === null ? null : expected(output)]),
  );
});

test('hyphens and apostrophes only break ties', () => {
  const rows = TABLES.compareIgnoreCaseUnusual.filter(([pair]) => /^[ -~]*$/.test(pair.join('')));
  expect(rows).toHaveLength(13);
  expect(rows.map(([[a, b]]) => [[a, b], compareIgnoreCase(a, b)])).toEqual(rows);
});

test('every known colour is found by name, in any case', () => {
  for (const [, [name, argb]] of TABLES.knownColor) expect(colorNamed(name.toUpperCase())).toBe(parseInt(argb, 16));
  expect([colorNamed('grey'), colorNamed('constructor'), knownColor(0), knownColor(175)]).toEqual(
    Array(4).fill(undefined),
  );
});
