import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileError } from '../../src/model/file-error.ts';
import { readExpectation, writeExpectation } from '../../src/tools/playthrough/expectation-syntax.ts';
import { readMove, writeMove } from '../../src/tools/playthrough/move-syntax.ts';
import { linesOf, parseScript } from '../../src/tools/playthrough/parse-script.ts';
import { setupOf } from '../../src/tools/playthrough/setup.ts';
import { HEAD } from './support.ts';

const pieces = [...'a :#",\\\n\r\t=|(){}\0\u2028\ufeffé\u00a0', '\ud800', ' #2', 'go', 'Player', 'undo', ' (merge)'];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
const name = fc.record({ text, nth: fc.integer({ min: 2, max: 12 }) }, { requiredKeys: ['text'] });
const shaped = (tag, kinds, fields, key = undefined) =>
  fc.record({ [tag]: fc.constantFrom(...kinds), ...fields }, key && { requiredKeys: [tag, key] });

/** What a line is once it has been in a file. */
function stored(line) {
  expect(linesOf(line)).toHaveLength(1);
  return Buffer.from(line).toString().trim();
}

test('any input is read back as it was written', () => {
  const move = fc.oneof(
    shaped('type', ['go'], { direction: text }),
    shaped('type', ['act'], { on: fc.oneof(name, fc.constantFrom('player', 'room')), action: name }),
    shaped('type', ['answer'], { answer: name }),
    shaped('type', ['save'], { file: text }),
    shaped('type', ['load'], { file: text, mode: fc.constantFrom('merge', 'replace') }, 'file'),
  );
  const readsBack = (each) => void expect(readMove(stored(writeMove(each)))).toEqual(each);
  fc.assert(fc.property(move, readsBack), { numRuns: 3000 });
});

test('any value is read back as it was written', () => {
  const fact = fc.oneof(
    shaped('kind', ['choices'], { values: fc.array(text, { maxLength: 3 }) }),
    shaped('kind', ['asks', 'room'], { values: fc.tuple(text) }),
    shaped('kind', ['reference'], { reference: fc.constant('(variable)"a = b"'), values: fc.tuple(text) }),
    shaped('kind', ['error', 'message'], { text }),
  );
  const readsBack = (each) => void expect(readExpectation(stored(writeExpectation(each)))).toEqual(each);
  fc.assert(fc.property(fact, readsBack), { numRuns: 2000 });
});

test('any line is either read or refused by its number', () => {
  const start = fc.constantFrom('', '> ', '> wait ', 'vary seed:', 'now:', 'seed: ', '(', 'choices:');
  fc.assert(
    fc.property(start, text, (first, rest) => {
      try {
        setupOf(parseScript('s', HEAD + first + rest), { seed: '1' });
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
        expect(error.message).toMatch(/^s:\d+: /);
      }
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['> go North', 's is not a playthrough script'],
  ['tatters playthrough 2\nnew: thing', 'version 2, which needs a newer Tatters'],
  ['tatters playthrough 1', 's names no game'],
  [`${HEAD}\npictur: a`, 's:4: This line is not understood. Did you mean "picture:"?'],
  [`${HEAD}> take lamp`, 's:3: An input is THING: ACTION'],
  [`${HEAD}> wait long`, 's:3: "wait" takes a number'],
  [`${HEAD}> undo\nseed: 1`, 's:4: "seed:" belongs before the first input'],
  [`${HEAD}game: other`, 's:3: "game:" is given twice'],
  [`${HEAD}now: 2021-02-30`, 's:3: "now" takes a date'],
  [`${HEAD}seed: 1.5`, 's:3: "seed" takes a whole number'],
  [`${HEAD}vary name: a, b`, 's:3: Nothing uses this parameter'],
  [`${HEAD}vary seed: 5..1`, 's:3: A range goes from the lower'],
  [`${HEAD}(variable)score`, 's:3: A reference needs a value'],
  [`${HEAD}has: "Hello`, 's:3: A text that starts with a quote'],
])('%j is refused', (script, message) => {
  expect(() => setupOf(parseScript('s', script), {})).toThrow(message);
});

test('settings are filled from parameters, and one called seed is the seed', () => {
  const script = parseScript(
    's',
    `${HEAD}mod: a\nmod: {m}\nseed: 1\nnow: 2020-03-04 05:06\nvary seed: 1..9\nvary m: b`,
  );
  expect(setupOf(script, { seed: '8', m: 'b' })).toEqual({
    game: 'game.xml',
    mods: ['a', 'b'],
    seed: 8,
    now: { ms: Date.UTC(2020, 2, 4, 5, 6) },
  });
});
