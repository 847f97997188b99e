import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { browserCodecs } from '../../src/host/browser/codecs.ts';
import { nodeCodecs } from '../../src/host/node/codecs.ts';

const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const hex = (data) => Buffer.from(data).toString('hex');

test("the browser's codecs agree with Node's, at any alignment", () => {
  fc.assert(
    fc.property(fc.oneof(bytes(16), bytes(32)), bytes(16), bytes(67), fc.nat(3), (key, iv, padded, offset) => {
      const data = padded.subarray(offset, offset + 64);
      expect(hex(browserCodecs.decryptAes(key, iv, data))).toBe(hex(nodeCodecs.decryptAes(key, iv, data)));
      expect(hex(browserCodecs.sha1(data))).toBe(hex(nodeCodecs.sha1(data)));
      expect(hex(browserCodecs.gunzip(gzipSync(data), 64))).toBe(hex(data));
    }),
  );
});

test('gunzip joins a long stream, and refuses one that is too long, cut short or no gzip', () => {
  const long = Buffer.from(Array.from({ length: 60_000 }, (_, at) => at * at).join());
  const packed = gzipSync(long);
  expect(long.equals(browserCodecs.gunzip(packed, long.length))).toBe(true);
  expect(() => browserCodecs.gunzip(packed, long.length - 1)).toThrow();
  for (const bad of [packed.subarray(0, 30_000), packed.subarray(0, 5), long, new Uint8Array()]) {
    expect(() => browserCodecs.gunzip(bad, Infinity)).toThrow();
  }
});
