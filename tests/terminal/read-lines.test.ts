import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLines } from '../../src/host/node/read-lines.ts';

async function linesIn(...chunks) {
  const lines = [];
  for await (const line of readLines(chunks)) lines.push(line);
  return lines;
}

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

test('gives the same lines however they are encoded, ended and cut into chunks', async () => {
  const lines = ['Zoë', '', 'open café door'];
  const ends = fc.constantFrom('\n', '\r\n', '\r');
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...ENCODINGS), ends, fc.integer({ min: 2, max: 44 }), async (encode, end, cut) => {
      const bytes = encode(lines.join(end));
      expect(await linesIn(bytes.subarray(0, cut), bytes.subarray(cut))).toEqual(lines);
    }),
  );
});

test('an endless line becomes an error, and the next is read', async () => {
  const chunk = Buffer.alloc(600_000, 'x');
  expect(await linesIn(chunk, chunk, chunk, Buffer.from('\nnext\n'))).toEqual([expect.any(Error), 'next']);
});
