import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { XmlReader } from '../../src/formats/action-xml/parse-xml.ts';
import { readStoredAction } from '../../src/formats/action-xml/stored-action.ts';
import { MAX_CONDITION_DEPTH } from '../../src/model/action.ts';
import { DEFAULT_ACTION, DEFAULT_CHECK, DEFAULT_COMMAND, EMPTY_BODY } from '../../src/model/defaults.ts';
import { host } from './helpers.ts';

const read = (stored, numbering = 2) =>
  readStoredAction(() => stored, 'the player', { fileName: 'game.rag', codecs: host.codecs, numbering });
const value = (name, text) => `<${name}><![CDATA[${text}]]></${name}>`;
const action = (...parts) => `<Action>${parts.join('')}</Action>`;
const steps = (...parts) => action(`<PassCommands>${parts.join('')}</PassCommands>`);
const command = (type) => `<Command>${value('CmdType', type)}</Command>`;

function pack(xml, length = Buffer.byteLength(xml)) {
  const head = Buffer.alloc(4);
  head.writeUInt32LE(length);
  return Buffer.concat([head, gzipSync(xml)]).toString('base64');
}

describe('values', () => {
  test.each([
    'a\r\nb\rc\nd',
    '& < &amp; </Action>',
    ' \t ',
    '[v:x]',
    '[v:x([v:i])]]',
    'x[a[1]]>2',
    'a]]>b]]>c',
    'a]]></Other> <b>',
    'a]]>',
    '\x01\x1b\0\ufffe\uffff\ud83c',
  ])('%j is kept exactly', (text) => {
    expect(read(action(value('Name', text), value('OverrideName', 'next')))).toMatchObject({
      name: text,
      overrideName: 'next',
    });
  });

  test.each([
    ['<A><![CDATA[a]]]]><![CDATA[>b]]></A>', 'a]]>b'],
    ['<A>\r\n  <![CDATA[ a ]]>\r\n</A >', ' a '],
    ['<A>a &lt; b&#13;&#x1F3EE; &amp;lt; &bogus; &#9999999;</A>', 'a < b\r🏮 &lt; &bogus; &#9999999;'],
    ['<A>x<![CDATA[y]]>z</A>', 'xyz'],
    ['<A><B>x</B> <C/><D>y</D></A>', 'xy'],
    ['\ufeff<?xml version="1.0"?><A b="c"><!-- <x> -->y</A>', 'y'],
    ['<A>x</A>\0\0\0<', 'x'],
    ['<A/>', ''],
  ])('%j holds %j', (xml, text) => {
    expect(new XmlReader(xml).read().text).toBe(text);
  });
});

describe('actions', () => {
  test('missing elements keep their defaults', () => {
    const bare = read('<Action/>');
    expect({ ...bare, body: bare.body() }).toEqual({ ...DEFAULT_ACTION, body: EMPTY_BODY });
    const [first, second] = read(steps('<Other/><CONDITION><Checks><Check/></Checks></CONDITION>')).body().pass;
    expect([first, second.checks]).toEqual([DEFAULT_COMMAND, [DEFAULT_CHECK]]);
  });

  test('children come in any order, and the first of a name counts', () => {
    const choices = `<CustomChoices><CustomChoice>${value('Name', 'Red')}</CustomChoice></CustomChoices>`;
    const body = `<PassCommands>${command('CT_ENDGAME')}</PassCommands>`;
    const xml = action(body, '<name>no</name>', value('Name', 'one'), value('Name', 'two'), choices);
    expect(read(xml)).toMatchObject({ name: 'one', choices: ['Red'] });
  });

  test("a command's choices are not the action's", () => {
    const parsed = read(steps('<Command><CustomChoices><CustomChoice>Red</CustomChoice></CustomChoices></Command>'));
    expect([parsed.choices, parsed.body().pass[0].choices]).toEqual([[], ['Red']]);
  });

  test('types are names in any case or numbers, and unknown names are kept', () => {
    const xml = steps(['ct_displaytext', '19', '79', 'CT_Fly'].map(command).join(''));
    const typesIn = (numbering) =>
      read(xml, numbering)
        .body()
        .pass.map(({ type }) => type);
    expect(typesIn(2)).toEqual(['CT_DISPLAYTEXT', 'CT_DISPLAYTEXT', 'CT_Status_ItemVisibleInvisible', 'CT_Fly']);
    expect(typesIn(3)[2]).toBe('CT_Execute_SQL');
    const inputs = ['custom', '4', 'Voice'].map((text) => read(action(value('InputType', text))).inputType);
    expect(inputs).toEqual(['Custom', 'Text', 'Voice']);
  });

  test('a style is kept whole when its overlay is off', () => {
    const style = value('UseEnhancedGraphics', 'FALSE') + value('NewImage', 'a.png');
    expect(read(action(`<EnhancedInputData>${style}</EnhancedInputData>`)).style).toMatchObject({
      overlay: false,
      newImage: 'a.png',
    });
  });

  test('a packed action is the first bytes of its gzip, in UTF-8', () => {
    const xml = action(value('Name', 'Маяк'));
    expect(read(pack(xml)).name).toBe('Маяк');
    expect(read(pack(xml, 12)).body).toThrow('has XML that ends too soon');
  });

  test('a body is parsed once, and only when it is needed', () => {
    const good = read(steps(command('CT_ENDGAME')));
    expect(good.body()).toBe(good.body());
    const bad = read(action(value('Name', 'Open'), '<PassCommands><CustomChoices></PassCommands>'));
    expect(bad.body).toThrow('game.rag is damaged: the action "Open" of the player has XML tags that do not match.');
  });
});

describe('refusals', () => {
  const nested = (depth) =>
    steps('<Condition><FailCommands>'.repeat(depth), '</FailCommands></Condition>'.repeat(depth));

  test('conditions nest to the limit and no further', () => {
    expect(read(nested(MAX_CONDITION_DEPTH)).body().pass).toHaveLength(1);
    for (const depth of [MAX_CONDITION_DEPTH + 1, 100_000]) {
      expect(read(nested(depth)).body).toThrow('nests deeper than the limit of 1000 conditions');
    }
  });

  test.each([
    ['', 'cannot be unpacked'],
    ['not base64!', 'cannot be unpacked'],
    [pack('<Action/>').slice(0, 24), 'cannot be unpacked'],
    [pack('<Action/>', 2 ** 31), 'unpacks to more than the limit of 32 MB'],
    [pack(Buffer.alloc(2 ** 25 + 1), 9), 'cannot be unpacked'],
    [action(value('Active', 'perhaps')), 'has a value of Active that is neither True nor False'],
    ['<!DOCTYPE a [<!ENTITY b "c">]><Action/>', 'is not well-formed XML'],
  ])('bad action %#', (stored, words) => {
    expect(read(stored).body).toThrow(`game.rag is damaged: an action of the player ${words}.`);
  });
});
