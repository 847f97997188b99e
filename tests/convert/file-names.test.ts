import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mediaFileNames } from '../../src/formats/file-names.ts';

const namesFor = (names) => mediaFileNames(names.map((name) => ({ name })));

test.each([
  ["Tom & Ann's (1).JPG", "Tom & Ann's (1).JPG"],
  ['../../x.png', '__.._x.png'],
  ['C:\\art\\a?.png', 'C__art_a_.png'],
  ['con.png', '_con.png'],
  ['..', '_'],
  ['', '_'],
  ['.profile', '_.profile'],
  ['end.', 'end_'],
  ['a\x1b\u202e.png', 'a__.png'],
])('%j becomes %j', (name, expected) => {
  expect(namesFor([name])).toEqual([expected]);
});

test('twins are numbered around names that are taken', () => {
  expect(namesFor(['a.png', 'A.PNG', 'a (2).png', 'a.png'])).toEqual(['a.png', 'A (3).PNG', 'a (2).png', 'a (4).png']);
});

test('any names come out short, unique and without a path', () => {
  const unit = fc.constantFrom('a', 'A', '.', ' ', '/', '\\', ' (2)', 'é'.repeat(70), '\ud800', 'nul');
  fc.assert(
    fc.property(fc.array(fc.string({ unit, maxLength: 4 }), { maxLength: 30, size: 'max' }), (names) => {
      const files = namesFor(names);
      expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(names.length);
      for (const file of files) {
        expect(file).not.toMatch(/[/\\]|^[. ]|[. ]$|^nul(\.|$)|^$/);
        expect(Buffer.byteLength(file)).toBeLessThan(256);
      }
    }),
  );
});
