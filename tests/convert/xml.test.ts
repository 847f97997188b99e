import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { derivedId } from '../../src/formats/derived-id.ts';
import { GAME } from '../../src/formats/xml/schema/game.ts';
import { EXIT_ORDER } from '../../src/model/enums.ts';
import { inProject, scratchFolder } from '../support/cli.ts';
import { plainGame } from '../support/plain-game.ts';
import { fixtureBytes, gameXml, open, openPath, refusal } from './support.ts';

const titleOf = async (content) => (await open(gameXml(`<Title>${content}</Title>`))).settings.title;
const inAction = (steps) =>
  gameXml(
    `<Timers><Timer><Name>T</Name><Actions><Action><Name>A</Name><PassCommands>\n${steps}\n</PassCommands></Action></Actions></Timer></Timers>`,
  );

test.each([
  ['plain text keeps its edges', ' a  b ', ' a  b '],
  ['a line end is CR LF', 'a\nb\r\nc\rd', 'a\r\nb\r\nc\r\nd'],
  ['a reference is what it says', 'a&#10;b&#xD;&#27;&#x1F56F;&lt;', 'a\nb\r\x1b🕯<'],
  ['a block loses its layout', '\n    a\n\n      b\n  ', 'a\r\n\r\n  b'],
  ['an empty block is empty', '\n  ', ''],
  ['a comment is no part of it', 'a<!-- -- & <b> -->b', 'ab'],
  ['CDATA on a line of its own', '\n  <![CDATA[ &amp; <b>\nx ]]>\n', ' &amp; <b>\r\nx '],
  ['CDATA of white space', '\n<![CDATA[ ]]>\n', ' '],
  ['CDATA that ends in brackets', '<![CDATA[[v:a([v:b])]]]]>', '[v:a([v:b])]]'],
  ['CDATA with a bare end mark', '\n<![CDATA[x[a[1]]>2 <i>y]]></i>]]>\n', 'x[a[1]]>2 <i>y]]></i>'],
  ['CDATA with control characters', '<![CDATA[\x01\uffff]]>', '\x01\uffff'],
  ['several sections and text', '<![CDATA[a]]]]><![CDATA[>]]> b', 'a]]> b'],
])('a value: %s', async (_, content, expected) => {
  expect(await titleOf(content)).toBe(expected);
});

describe('as editors save it', () => {
  const xml = gameXml('<Title>“Café”\n€5</Title>');
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${xml}`;
  const windows = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
  test.each([
    ['UTF-8 with a mark', `\ufeff${xml}`],
    ['UTF-16LE', Buffer.from(`\ufeff${declared('UTF-8')}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${xml}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(declared('UTF-16'), 'utf16le')],
    ['UTF-8 that claims UTF-16', declared('utf-16')],
    ['Windows-1252', windows(declared('windows-1252'))],
    ['Windows-1252 that claims UTF-8', windows(declared('UTF-8'))],
    ['UTF-8 with a stray byte', Buffer.from(Buffer.from(xml).toString('latin1').replace('\xc3\xa9', '\xe9'), 'latin1')],
    ['blank lines first and NULs last', `\n\n${declared('UTF-8')}\r\n\0\0`],
    ['a document type', `<!DOCTYPE RAGSGAME SYSTEM "game.dtd">${xml}`],
  ])('%s', async (_, content) => {
    expect((await open(content)).settings.title).toBe('“Café”\r\n€5');
  });

  test('a declared code page', async () => {
    const bytes = Buffer.from(
      `<?xml version="1.0" encoding="windows-1251"?>${gameXml('<Title>\xc4\xe0</Title>')}`,
      'latin1',
    );
    expect((await open(bytes)).settings.title).toBe('Да');
  });
});

test("the Designer's export", async () => {
  const game = plainGame(await open(fixtureBytes('designer-export.xml')));
  expect(game.settings).toMatchObject({
    title: 'Export',
    repeatMusic: true,
    roomGroups: ['Indoors'],
    clothingZones: ['Head'],
  });
  expect(game.player).toMatchObject({ gender: 'Female', enforceWeight: true, startingRoom: game.rooms[0].id });
  expect(game.rooms[0].exits.map(({ direction }) => direction)).toEqual(EXIT_ORDER.slice(0, 10));
  expect(game.rooms[0].exits[0]).toMatchObject({ active: false, destination: game.rooms[0].id });
  expect(game.items[0]).toMatchObject({ weight: 1.5, zones: ['Head:1'], properties: [{ name: 'size', value: ' 7 ' }] });
  expect(game.items[0].actions[0]).toMatchObject({
    name: '<<On Player Enter>>',
    choices: ['Yes'],
    inputType: 'Custom',
  });
  expect(game.items[0].actions[0].body.pass[0]).toMatchObject({ type: 'CT_DISPLAYTEXT', text: 'x[a[1]]>2\r\n&' });
  expect(game.variables[0]).toMatchObject({ date: { ms: Date.UTC(2020, 0, 2, 15, 4, 5) }, array: [1e15, ['a', '']] });
  expect(game.media[0]).toMatchObject({ name: 'a.png', layers: ['b.png'], bytes: 'AQID' });
});

test('the example refers to things by name', async () => {
  const { rooms, items, characters, player, media, source } = await openPath(inProject('examples/orchard/orchard.xml'));
  const [lane, orchard] = ['Lane', 'Orchard'].map((name) => derivedId('room', name, 0));
  expect([player.startingRoom, characters[0].room, items[0].location]).toEqual([lane, lane, orchard]);
  expect(rooms[0].exits.map(({ direction }) => direction)).toEqual(EXIT_ORDER);
  expect(rooms[0].exits.filter(({ active }) => active)).toMatchObject([{ direction: 'East', destination: orchard }]);
  expect(items[0].actions()[0].body().pass[0].part2).toBe(items[0].id);
  expect([...media[0].read(4)]).toEqual([0x89, 0x50, 0x4e, 0x47]);
  expect(source.warnings).toEqual([]);
});

test('without a starting room, play starts in the first', async () => {
  expect((await open(gameXml())).player.startingRoom).toBe(derivedId('room', 'Hall', 0));
});

const twins = '<RAGSGAME><Rooms><Room><Name>A</Name></Room><Room><Name>a</Name></Room></Rooms>\n<Player><StartingRoom>';
const laughs = '<!DOCTYPE RAGSGAME [<!ENTITY a "ha"><!ENTITY b SYSTEM "other.txt">]>';

test.each([
  [gameXml('<Titel>x</Titel>'), 'line 2: <RAGSGAME> cannot hold <Titel>. Did you mean Title?'],
  [gameXml('<Title/>\n<Title/>'), 'line 3: <RAGSGAME> already has a <Title>, on line 2.'],
  [gameXml('\n<HidePortrait\n>maybe</HidePortrait>'), 'line 3: <HidePortrait> must be True or False, not "maybe".'],
  [gameXml('<Title>\n</Titel>'), 'line 3: this closing tag should be </Title>, to match line 2.'],
  [gameXml('<Title>salt & pepper</Title>\n<AuthorName>;</AuthorName>'), 'line 2: a plain & must be written as &amp;.'],
  [gameXml('<Title>1 < 2</Title>'), 'line 2: a plain < must be written as &lt;.'],
  [gameXml('<Title><b>x</b></Title>'), 'line 2: <Title> holds text, not <b>'],
  [gameXml('<Title/> stray\n\n'), 'line 2: <RAGSGAME> holds both elements and the text "stray".'],
  [gameXml('<Title><![CDATA[x</Title>'), 'line 2: this CDATA section is never closed'],
  [gameXml('<!-- x'), 'line 2: this comment is never closed'],
  [gameXml('<Title exakt="true"/>'), 'line 2: <Title> takes no attribute "exakt".'],
  [laughs + gameXml('<Title>&b;</Title>'), 'line 2: the entity "&b;" is not one of'],
  [gameXml('<Objects>\n<Object/></Objects>'), 'line 3: <Object> needs a <Name>.'],
  [gameXml('<Objects><Object><Name/><Weight>1,5</Weight></Object></Objects>'), 'line 2: <Weight> must be a number'],
  [gameXml('<Objects><Object><Name/><LocationName>Hall</LocationName></Object></Objects>'), 'needs a <LocationType>'],
  [gameXml('<Objects><Object mod="remove"/></Objects>'), 'line 2: the attribute "mod" makes this a mod'],
  [
    gameXml('<Images><Image><TheName/><ImageData>!</ImageData></Image></Images>'),
    'line 2: <ImageData> must be base64.',
  ],
  [gameXml('', '<UniqueID>hall</UniqueID>'), 'line 1: <UniqueID> must be a UUID'],
  [inAction('<Command><Part2/></Command>'), 'line 3: <Command> needs a <CmdType>.'],
  [inAction('<Comand/>'), 'line 3: <PassCommands> cannot hold <Comand>. Did you mean Command?'],
  [`${twins}A</StartingRoom></Player></RAGSGAME>`, 'line 2: more than one room is called "A"'],
  [`${twins}B</StartingRoom></Player></RAGSGAME>`, 'line 2: no room is called "B".'],
  ['<RAGSGAME>\n<Rooms>\n', 'the file ends before <Rooms> of line 2 is closed'],
  ['<RAGSGAME><Playr/><Rooms/></RAGSGAME>', 'Did you mean Player?'],
  ['<RAGSGAME version="2"><Novelty/></RAGSGAME>', 'needs a newer Tatters'],
  ['<svg/>', 'line 1: a game or mod starts with <RAGSGAME>, not <svg>.'],
])('mistake %#', async (xml, expected) => {
  expect(await refusal(open(xml))).toContain(expected);
});

test('an unknown command is kept, with a warning', async () => {
  const game = await open(inAction('<Command><CmdType>CT_DISPLAYTXT</CmdType></Command>'));
  expect(game.timers[0].actions()[0].body().pass[0].type).toBe('CT_DISPLAYTXT');
  expect(game.source.warnings).toEqual(['case, line 3: "CT_DISPLAYTXT" is no command. Did you mean CT_DISPLAYTEXT?']);
});

describe('media beside the file', () => {
  function openWith(file) {
    const outer = scratchFolder();
    mkdirSync(join(outer, 'game', 'art'), { recursive: true });
    writeFileSync(join(outer, 'outside.png'), 'outside');
    writeFileSync(join(outer, 'game', 'art', 'a.png'), 'inside');
    symlinkSync(join(outer, 'outside.png'), join(outer, 'game', 'link.png'));
    const path = join(outer, 'game', 'game.xml');
    writeFileSync(path, gameXml(`<Images><Image><TheName>a</TheName><File>${file(outer)}</File></Image></Images>`));
    return openPath(path);
  }

  test('is found with either kind of slash', async () => {
    expect(Buffer.from((await openWith(() => '.\\art/a.png')).media[0].read()).toString()).toBe('inside');
  });

  test.each([() => '../outside.png', (outer) => join(outer, 'outside.png'), () => 'link.png', () => 'missing.png'])(
    'must be in the folder: %#',
    async (file) => expect(await refusal(openWith(file))).toMatch(/line 2: .*media file/),
  );
});

test('the manual names every element', () => {
  const manual = readFileSync(inProject('docs/xml.md'), 'utf8');
  const outlines = new Set([GAME]);
  for (const outline of outlines) for (const inner of outline.inner?.() ?? []) outlines.add(inner);
  expect(outlines.size).toBeGreaterThan(100);
  expect([...outlines].map(({ element }) => element).filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
