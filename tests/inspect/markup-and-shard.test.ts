import { expect, test } from 'vitest';
import { escapeAttribute, escapeText } from '../../src/tools/markup.ts';
import { inShard, parseShard } from '../../src/tools/shard.ts';

test('markup keeps text as text, and replaces what XML cannot hold', () => {
  expect(escapeText('<a href="x">&\'\0\ud800😀\n')).toBe('&lt;a href=&quot;x&quot;&gt;&amp;&#39;\ufffd\ufffd😀\n');
  expect(escapeAttribute('a\r\n\t"')).toBe('a&#13;&#10;&#9;&quot;');
});

test('shards share a list out, each entry once', () => {
  const shards = ['1/3', '2/3', '3/3'].map((text) => inShard([...'abcde'], parseShard(text)).join(''));
  expect(shards).toEqual(['ad', 'be', 'c']);
});

test.each(['0/2', '3/2', '1', '1/0', 'a/b', '1.5/2', ''])('the shard "%s" is refused', (text) => {
  expect(() => parseShard(text)).toThrow('--shard takes i/n');
});
