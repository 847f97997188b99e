import { describe, expect, test } from 'vitest';
import { play } from '../support/play.ts';
import { END, eachTurn } from '../support/steps.ts';

const text = (game) => game.events.map((event) => (event.type === 'text' ? event.text : '')).join('');
const names = (things) => things.map(({ name }) => name);
const afterTest = async (game) => (await game.act()).slice(1);
const afterAnswer = (answer) => async (game) => (await game.act(), game.answer(answer));
const hatted = {
  characters: { Ann: { in: 'Hall', allowInventoryInteraction: true, actions: { Greet: ['Hello.'] } } },
  items: { Hat: { in: 'character:Ann', worn: true, actions: { Look: [] } } },
};
const media = { 'a.png': {}, 'b.png': {} };

// Each row: the game, what to look at, and what RAGS 2 and RAGS 3 give.
const DIFFERENCES = {
  'markup in the log': [{ do: ['<b>one</b> &amp;  two'] }, afterTest, ['<b>one</b> &amp;  two'], ['one & two']],
  'blank lines around a move': [
    { rooms: { Hall: { description: 'A hall.', exits: { Up: 'Hall' } } } },
    async (game) => (await game.go('Up'), text(game)),
    'Up\n\nA hall.\n',
    '\nUp\nA hall.\n\n',
  ],
  "the line end after an answer's echo": [
    { do: { inputType: 'Text', pass: ['!'] } },
    afterAnswer('Yes'),
    ['Yes', '!'],
    ['Yes!'],
  ],
  "a character's echo": [hatted, (game) => game.act('Greet', 'character:Ann'), ['Ann - Greet', 'Hello.'], ['Hello.']],
  "the echo of a character's object": [
    hatted,
    (game) => game.act('Look', 'item:Hat'),
    ['  Hat (worn) - Look'],
    ['Hat - Look'],
  ],
  "a submenu's labels": [
    { player: { actions: { A: {}, B: { parent: 'A' } } } },
    (game) => game.view.playerMenu[0].submenu[0].label,
    'B',
    '  B',
  ],
  'debug text': [{ do: [['CT_DEBUGTEXT', '', '', '', 'x']] }, afterTest, ['x'], ['DBG>x']],
  'inline pictures': [
    { settings: { hideMainPicture: true, inlineImages: true }, media, do: [['CT_DISPLAYPICTURE', 'a.png']] },
    afterTest,
    ['!image a.png'],
    [],
  ],
  'overlay pictures': [
    { media, rooms: { Hall: { picture: 'a.png', pictureOverlay: 'b.png' } } },
    (game) => game.view.pictures.main.overlay,
    'b.png',
    null,
  ],
  'questions over the picture': [
    { do: { inputType: 'Custom', choices: ['A'], style: { allowCancel: false } } },
    async (game) => (await game.act(), [game.port.update.prompt.cancellable, 'overlay' in game.port.update.prompt]),
    [false, true],
    [true, false],
  ],
  'what a dialog gives for an object': [
    {
      variables: { s: '' },
      items: { Key: { in: 'player', overrideName: 'Old key' } },
      do: [{ command: ['CT_SETVARIABLEBYINPUT', 'Inventory', 's'], style: { overlay: false } }, '[v:s]'],
    },
    afterAnswer('Old key'),
    ['Old key'],
    ['Key'],
  ],
  'a numeric choice': [
    {
      variables: { n: 0 },
      do: [{ command: ['CT_SETVARIABLE_NUMERIC_BYINPUT', 'Custom', 'n'], choices: ['7'] }, '[v:n]'],
    },
    afterAnswer('7'),
    ['7'],
    ['0'],
  ],
  'an empty name': [
    { player: { promptForName: true } },
    async (game) => (await game.answer(''), game.view.playerName),
    'Pat',
    '',
  ],
  'cancelling the name': [
    { player: { promptForName: true } },
    (game) => game.send('cancel'),
    ['!refused', '!text'],
    ['Case'],
  ],
  sorting: [
    { settings: { sortRoom: 'SO_ALPHA' }, items: { B: { in: 'player' }, A: { in: 'player' } } },
    (game) => names(game.view.inventory),
    ['A', 'B'],
    ['B', 'A'],
  ],
  'locations given by name': [
    { items: { Pen: { in: 'room:Hall', location: 'Hall' } } },
    (game) => names(game.view.objects),
    ['Pen'],
    [],
  ],
  FIXUPs: [
    { rooms: { Hall: { description: 'A hall.' } }, do: [['CT_DISPLAYROOMDESCRIPTION', '<CurrentRoom>']] },
    afterTest,
    ['A hall.'],
    [],
  ],
  'moving an unknown character': [{ do: [['CT_MOVECHAR', 'Ghost', 'Hall']] }, afterTest, ['!error'], []],
  'a random member into a cell': [
    {
      itemGroups: { Fruit: '' },
      items: { Fig: { group: 'Fruit' } },
      variables: { a: ['old'] },
      do: [['CT_ITEM_GETRANDOMGROUP', 'a(0)', 'Fruit'], '[v:a(0)]'],
    },
    afterTest,
    ['old'],
    ['Fig'],
  ],
  "an error's fields": [
    { do: [['CT_SETCHARDESC', 'Ghost', 'b', 'c', 'd']] },
    async (game) => (await game.act(), game.events.at(-1).text.split(' ')[0]),
    'CT_SETCHARDESC',
    'CT_SETCHARDESC:Ghost:b:c:d',
  ],
  'a restart': [
    {
      media,
      rooms: { Hall: { picture: 'a.png' } },
      status: { S: 'shown' },
      timers: { T: eachTurn([]) },
      do: [['CT_LAYEREDIMAGE_ADD', 'a.png', 'b.png'], ['CT_Status_ItemVisibleInvisible', 'S', 'Invisible'], END],
    },
    async (game) => {
      await game.act();
      await game.send('restart');
      return [game.view.turn, game.view.pictures.main.layers, game.view.status, game.events[0].type];
    },
    [1, ['b.png'], [], 'text'],
    [0, [], ['shown'], 'restored'],
  ],
  SQL: [
    { variables: { a: [['old', '']] }, do: [['CT_Execute_SQL', 'a', '', '', 'SELECT Name FROM Rooms'], '[v:a(0)(0)]'] },
    afterTest,
    ['!error', 'old'],
    ['Hall'],
  ],
};

describe.each(Object.entries(DIFFERENCES))('%s', (_, [spec, look, inRags2, inRags3]) => {
  test.each([
    [2, inRags2],
    [3, inRags3],
  ])('in RAGS %i', async (dialect, expected) => {
    const game = await play(spec, { dialect, debug: true });
    expect(await look(game)).toEqual(expected);
    game.port.close();
  });
});

test.each([
  ['2.6.1.0', 2],
  ['', 2],
  ['3.0.60.0', 3],
  ['10.1', 3],
])('version "%s" picks the rules of RAGS %i', async (ragsVersion, dialect) => {
  expect((await play({ settings: { ragsVersion } })).port.dialect).toBe(dialect);
});
