import { describe, expect, test } from 'vitest';
import { VOID_ROOM_ID } from '../../src/model/enums.ts';
import { replaceForLog, replaceMacros } from '../../src/text/replace.ts';
import { carriedWeight, totalWeight } from '../../src/text/values.ts';
import { itemId, roomId } from '../support/build-game.ts';
import { ERROR, outcome, scene } from './scene.ts';

const replaced = (text, spec) => outcome(() => replaceMacros(text, scene(spec)));
const rows = (title, table) =>
  describe(title, () => {
    test.each(table.map(([text, expected, spec]) => [text, expected, spec]))('%j', (text, expected, spec) =>
      expect(replaced(text, spec)).toBe(expected),
    );
  });
const called = (name) => ({ player: { name } });

rows('passes', [
  ['[PLAYERNAME] [V:N] [IA:LAMP:Name]', 'Pat 5 Lamp'],
  ['[v:list([v:i])]', 'green'],
  ['[v:alias]', 'Pat'],
  ['[Note: x] [v:alias]', '[Note: x] [playername]'],
  ['[v:alias] [Note: x]', 'Pat [Note: x]'],
  ['[v:nope][Note: x] [v:alias]', '[Note: x] Pat'],
  ['[Note] x: [v:alias]', '[Note] x: Pat'],
  ['[playername]', '[v:n]', called('[v:n]')],
  ['[playername] [v:s]', '5 hello', called('[v:n]')],
  ['[player[v:tail]', 'Pat'],
  ['[[playername]]', '[Pat]'],
  ['[[v:alias]]', 'Pat]]'],
  ['[see [v:alias]]', 'Patname]]'],
  ['[c [v:alias]', '[c Pat'],
  ['[ v:n] [v :n] [] [playername ] [constructor]', '[ v:n] [v :n] [] [playername ] [constructor]'],
  ['] [v:n] [v:n', '] 5 [v:n'],
  ['<[v:[x] >', '< >'],
  ['[Note: x] [v:a]', '[Note: x] [v:a]', { variables: { a: '[v:a]' } }],
]);

rows('plain macros', [
  ['[maxcarry] [turns] <[inputdata]>', '100.5 0 <>'],
  ['[man/woman] [male/female] [boy/girl]', 'man male boy'],
  ['[Man/Woman] [male/female] [boy/girl]', 'woman female girl', { player: { gender: 'Female' } }],
  ['[MAN/WOMAN] [male/female] [boy/girl]', 'thing other thing', { player: { gender: 'Other' } }],
  ['<[man/woman]>', '<>', { player: { gender: '7' } }],
  ['[room.name] [room.id]', `Hall ${roomId('Hall')}`],
  ['<[room.name]> [pa:curroom]', '<> <Null>', { player: { room: '' } }],
  ['<[item.name][item.id][char.name][exit.active][exit.direction][exit.destname][exit.destid]>', '<>'],
  ['[a/an] [v:fruit]', 'an apple'],
  ['[A/An] hour, [a/an] unicorn, [a/an] 8', 'a hour, an unicorn, a 8'],
  ['[a/an] [b]apple[/b]', 'a [b]apple[/b]'],
  ['[a/an] [v:alias]', 'a Ann', called('Ann')],
  ['Last [a/an] \r\n', 'Last  \r\n'],
  [`[a/an]${' '.repeat(40)}owl`, `an${' '.repeat(40)}owl`],
]);

test('loop macros describe a loop item of their own kind', () => {
  const context = scene();
  const { world } = context;
  const text = '[room.name]|[item.name][item.id]|[char.name]|[exit.direction][exit.active][exit.destname][exit.destid]';
  const things = [world.rooms[1], world.items[0], world.characters[0], ...world.rooms[0].exits.slice(0, 2)];
  expect(things.map((thing) => replaceMacros(text, context, thing))).toEqual([
    'Yard|||',
    `Hall|Lamp${itemId('Lamp')}||`,
    'Hall||Ann|',
    `Hall|||NorthYBack yard${roomId('Yard')}`,
    'Hall|||SouthN',
  ]);
});

rows('lengths', [
  ['[len(s)] letters', '5 letters'],
  ['[LEN(grid)]', '2'],
  ['[len(grid(0))]', '2'],
  ['[len(n)]x', 'x'],
  ['Size: [len(s)]', 'Size:(s)]'],
  ['The length is [len(s)]', 'The llen(s)]'],
  ['[len(nope)] left', '[len(] left'],
  ['[len(s) ] left', 's) ] left'],
  ['x[len(s)]', ERROR],
  ['a)] [len(s)]', ERROR],
  ['[len([v:alias])]', 'Patname])]'],
]);

rows('variables', [
  ['[v: n ] [v:n:000] [v:s:yyyy]', '5 5 hello'],
  ['<[v:nope][v:][v:list][v:d :yyyy]>', '<>'],
  ['[v:d]', 'Sunday, March, 07 2021 02:05:09 PM'],
  ['[v:d:HH:mm]', '14:05'],
  ['[v:d:d dd ddd dddd M MM MMM MMMM y yy yyy]', '7 07 Sun Sunday 3 03 Mar March 21 21 2021'],
  ['[v:d:h hh H HH m mm s ss t tt f g]', '2 02 14 14 5 05 9 09 P PM 0 A.D.'],
  ['[v:d:YYYY] [v:d:Day d] [v:d:%h]', 'YYYY Da21 7 2'],
  ['[v:d:d]|[v:d:t]|[v:d:T]|[v:d:m]|[v:d:Y]', '3/7/2021|2:05 PM|2:05:09 PM|March 7|March 2021'],
  ['[v:d:s]|[v:d:u]|[v:d:o]', '2021-03-07T14:05:09|2021-03-07 14:05:09Z|2021-03-07T14:05:09.0000000'],
  ['[v:d:D]|[v:d:r]', 'Sunday, March 7, 2021|Sun, 07 Mar 2021 14:05:09 GMT'],
  ['[v:d:h]', ERROR],
]);

rows('array cells', [
  ['[v:list(2)] [v: list ( 2 )] [v:grid(1)(0)]', 'blue blue c'],
  ['[v:sizes(1)] [v:table(0)(0)]', '2.5 1.50'],
  ['<[v:list(3)][v:s(0)]>', '<>'],
  ['[v:list(-1)]', 'list(-1)]'],
  ['[v:list(x)]', 'list(x)]'],
  ['[v:nope(0)]', 'nope(0)]'],
  ['[v:list(0]', 'list(0]'],
  ['[v:list)(0)]', 'list)(0)]'],
  ['[v:list(0) ]', 'red]'],
  ['[v:list(1)(-1)]', 'green'],
  ['[v:grid(0)(2)]', '<invalid variable reference>'],
  ['[v:grid(1) (0)]', 'System.Collections.ArrayList(0)]'],
  ['([v:list(0)] or so)', '(red or so)'],
  ['([v:list(0)] 2) next', '(<invalid variable reference>next'],
  ['([v:grid(1)]1)', ERROR],
  ['([v:grid(0)][v:x]) next', '(bnext', { variables: { x: '[v:i]' } }],
  ['[x:][v:list(0)][v:x])', '[x:]red[v:d:h])', { variables: { x: '[v:d:h]' } }],
  ['[v:days:MMM d, HH:mm(0)] [v:plan:yyyy(0)(0)]', 'Mar 7, 14:05 2020'],
  ['[v:days(0)(0)]', ERROR],
  ['[v:plan(0)]', ERROR],
  ['[v:plan(0)(1)]', ERROR],
  ['[v:plan(0)(2)]', ERROR],
]);

rows('script arrays', [
  ['[jsa:sizes] [jsa: LIST(1)] [jsa:none]', '[1,2.5]; ["red","green","blue"]; [];'],
  ['[jsa:grid] [jsa:table]', '[["a","b"],["c","d"]]; [[1.50,2]];'],
  ['[jsa:days]<[jsa:s][jsa:nope]>', '["3/7/2021 2:05:09 PM"];<>'],
  ['[jsa:x]', '["\\"a\\"","b\\r\\n","c\\d","Pat"];', { variables: { x: ['"a"', 'b\r\n', 'c\\d', '[playername]'] } }],
]);

rows('properties', [
  ['[pp: motto ] [pp:skill:swim] [rp:[room.name]:smell] [ip: lamp : metal :x]', 'hello good polish brass'],
  ['[cp:Ann:mood] [vp:n(7):unit] [tp:Egg:sound]', 'merry miles tick'],
  [`[rp: ${roomId('Hall')}(Any):smell] [ip: ${itemId('Lamp').toUpperCase()}(Any) : metal]`, 'polish brass'],
  [`<[rp:${roomId('Hall')}:smell][rp:<CurrentRoom>:smell][ip:Key (brass):metal][ip:Lamp][cp:Bob:x][pp:x]>`, '<>'],
  ['[rp:Hall (east):smell]', ERROR],
]);

rows('attributes', [
  ['[ia: Lamp :name] [ia:Lamp:weight:x] [ia:Lamp:visible] [ia:Lamp:open]', 'Lamp 2 True False'],
  ['[ia:[ia:Lamp:id]:preposition] [ia:Key (brass):clothinglayers]', 'a []'],
  ['[ia:Lamp:clothinglayers]', '[["Upper Body","2"],["Mid Body","1"]]'],
  ['<[ia:Lamp: name][ia:Lamp:read][ia:Lamp:constructor][ia:Lamp][ia:Rope:name][ta:Egg:restart]>', '<>'],
  ['[ca:ann:overridename] [ca:Ann:gender] [ca:Ann:currentroom]', `The baker Other ${VOID_ROOM_ID}`],
  [`[ra:{${roomId('Yard')}}:sdesc] [ra:yard:id] [ra:Yard:leftfirsttime]`, `Back yard ${roomId('Yard')} False`],
  ['[ra:Hall:exit:North:active] [ra:Hall:exit:1:destinationname] [ra:Hall:exit:North:portal]', 'True Yard <None>'],
  ['<[ra:Hall:exit][ra:Hall:exit:Sideways][ra:Hall:exit:North:name]>', '<>'],
  ['[ra:Hall:exit:North]', ERROR],
  ['[pa:name] [pa: GENDER ] [pa:curroom]', 'Pat Male Hall'],
  ['[ta:Egg:timertype] [ta:Egg:length] [ta:Egg:livetimer]', 'TT_RUNALWAYS 7 False'],
  [
    '[pa:action:sing:overridename], [pa:action:Sing:actionparent], [pa:action:Sing:inputtype]',
    'Sing a song, Music, Text',
  ],
  ['[ia:Lamp:action:Take:active] [ra:Yard:action:Sweep:actionparent]', 'True None'],
  ['[ca:Ann:action:Ask:active] [ta:Egg:action:Ring:inputtype]', 'True None'],
  ['<[ia:Lamp:action: Take:active][ia:Lamp:action:Take:name][ia:Lamp:action:Drop][ia:Rope:action]>', '<>'],
  ['[pa:action]', ERROR],
  ['[pa:action:Sing]', ERROR],
]);

test.each([
  ['Size: [len(<list>)]', 'Size:(<list>)]', 'Size: 3'],
  ['[len("s")]', '[len(', '5'],
  ['[len(list)] x', '3 x', '[len(] x'],
  ['[len(<s>)] and then [len(<list>)].', '[len(>)].', '5 and then 3.'],
  ['Wide: [collen(grid)]', 'Wide: [collen(grid)]', 'Wide: 2'],
  ['<[collen(list)]>', '<[collen(list)]>', '<>'],
  ['<[ra:Hall:exit:north:active]>', '<>', '<True>'],
])('%j is %j in RAGS 2 and %j in RAGS 3', (text, old, recent) => {
  expect([replaced(text), replaced(text, { dialect: 3 })]).toEqual([old, recent]);
});

describe('the log', () => {
  test.each([
    ['[Note: x] [v:alias]\r\n', '[Note: x] Pat\n'],
    ['[len(nope)] left', '] left'],
    ['[v:lines]', 'a\nb'],
    ['a\r\r\n', 'a\n'],
  ])('%j', (text, expected) => expect(replaceForLog(text, scene({ variables: { lines: 'a\r\nb' } }))).toBe(expected));

  test('keeps CR LF in RAGS 3', () => expect(replaceForLog('[v:n]\r\n', scene({ dialect: 3 }))).toBe('5\r\n'));

  test('settles on a name that is its own macro', () =>
    expect(replaceForLog('[playername]', scene(called('[playername]')))).toBe('[playername]'));
});

describe('weights', () => {
  test('count what is in containers, and nothing on them', () => {
    const context = scene({
      items: {
        Bag: { in: 'player', weight: 1, container: true },
        Tin: { in: 'item:Bag', weight: 2, container: true },
        Bead: { in: 'item:Tin', weight: 4, visible: false },
        Badge: { in: 'on:Bag', weight: 8 },
        Book: { in: 'player', weight: 16 },
        Leaf: { in: 'item:Book', weight: 32 },
      },
    });
    expect(replaceMacros('[currentcarry]', context)).toBe('23');
    expect(totalWeight(context.world.itemNamed('Tin'), context.world)).toBe(6);
  });

  test('are an error for containers inside each other', () => {
    const { world } = scene({ items: { A: { in: 'item:B', container: true }, B: { in: 'item:A', container: true } } });
    expect(outcome(() => totalWeight(world.itemNamed('A'), world))).toBe(ERROR);
  });

  test('go to any depth', () => {
    const box = (_, n) => [`Box${n}`, { in: n ? `item:Box${n - 1}` : 'player', container: true, weight: 1 }];
    expect(carriedWeight(scene({ items: Object.fromEntries(Array.from({ length: 15_000 }, box)) }).world)).toBe(15_000);
  });
});
