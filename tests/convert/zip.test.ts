import { describe, expect, test } from 'vitest';
import { SeveralGamesError } from '../../src/formats/zip/several-games.ts';
import { fixtureBytes, gameXml, open, refusal, zipOf } from './support.ts';

const lighthouse = fixtureBytes('lighthouse.rag');
const ancient = fixtureBytes('ancient.rag');
const titleIn = async (zip, options?) => (await open(zip, options)).settings.title;

/** Changes a field of the first entry in the zip's directory. */
function withField(zip, offset, value, size) {
  zip.writeUIntLE(value, zip.indexOf('PK\x01\x02') + offset, size);
  return zip;
}

test('a game is found by content, among whatever came with it', async () => {
  const game = await open(
    await zipOf({
      'Game v1\\data.bin': lighthouse,
      '__MACOSX/Game v1/._data.bin': lighthouse,
      'readme.html': '<html></html>',
      'Rags.exe.config': '<?xml version="1.0"?><configuration/>',
      'won.rag': fixtureBytes('lighthouse.rsv'),
      'tides.rxp': fixtureBytes('lighthouse.rxp'),
      'fix.xml': fixtureBytes('frozen/mod-1.xml'),
      empty: '',
    }),
  );
  expect(game.source).toMatchObject({ name: 'case', container: 'zip' });
  expect(Buffer.from(game.media[0].read())).toEqual(fixtureBytes('media/shore.jpg'));
});

test('media is found beside the XML, whatever the case and the code page of its name', async () => {
  const xml = gameXml('<Images><Image><TheName>Café.PNG</TheName></Image></Images>');
  const encodeFileName = (name) => Buffer.from(name.replace('~', '\x82'), 'latin1');
  const { media } = await open(await zipOf({ 'a/g.xml': xml, 'a/caf~.png': 'picture' }, { encodeFileName }));
  expect(Buffer.from(media[0].read()).toString()).toBe('picture');
});

describe('with several games', () => {
  const zip = () =>
    zipOf({ 'old/game.rag': ancient, 'new/game.rag': lighthouse, 'Tiny.xml': gameXml('<Title>T</Title>') });

  test('they are named', async () => {
    const error = await open(await zip()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SeveralGamesError);
    expect(error.candidates).toEqual(['new/game.rag', 'old/game.rag', 'Tiny.xml']);
  });

  test('one is picked by path or name', async () => {
    expect(await titleIn(await zip(), { pick: 'old\\game.rag' })).toBe('The Old Well');
    expect(await titleIn(await zip(), { pick: 'tiny' })).toBe('T');
    expect(await refusal(open(await zip(), { pick: 'game.rag' }))).toContain('2 games');
    expect(await refusal(open(await zip(), { pick: 'other' }))).toContain('no game called "other"');
  });
});

test.each([
  ['no game', () => zipOf({ 'a.txt': 'hello' }), 'a zip with no RAGS game'],
  ['nothing', () => zipOf({}), 'a zip with no RAGS game'],
  ['only a save', () => zipOf({ 'a.rsv': fixtureBytes('lighthouse.rsv') }), 'case/a.rsv is a RAGS save'],
  ['a page named as a game', () => zipOf({ 'a.rag': '<!DOCTYPE html>' }), 'case/a.rag is a web page'],
  ['a zip', async () => zipOf({ 'in.rag': await zipOf({ a: ancient }) }), 'another archive, "in.rag"'],
  ['its end missing', async () => (await zipOf({ a: ancient })).subarray(0, 5000), 'cut short'],
  ['a password', async () => withField(await zipOf({ a: ancient }), 8, 1, 2), 'with a password'],
  ['another method', async () => withField(await zipOf({ a: ancient }), 10, 14, 2), 'packed by a method'],
  ['a wrong checksum', async () => withField(await zipOf({ a: ancient }), 16, 1, 4), 'fails its checksum'],
  ['a huge size', async () => withField(await zipOf({ a: ancient }), 24, 0xf0000000, 4), 'zip bomb'],
  [
    'a size that is too small',
    async () => withField(await zipOf({ a: gameXml(' '.repeat(1e6)) }), 24, 5000, 4),
    'zip bomb',
  ],
])('a zip with %s is refused', async (_, make, expected) => {
  expect(await refusal(open(await make()))).toContain(expected);
});
