import { describe, expect, test } from 'vitest';
import { play } from '../support/play.ts';
import { add, eachTurn, HYPHENS, PAUSE } from '../support/steps.ts';

const media = { 'a.png': {}, 'b.png': {}, 'c.png': {}, 'film.wav': {} };
const textOf = (game) => game.events.map((event) => event.text ?? '').join('');
const spansOf = (game) => game.events.flatMap((event) => event.spans ?? []);

describe('the log', () => {
  test('has its blank lines where RAGS has them', async () => {
    const game = await play({ rooms: { Hall: { exits: { North: 'Yard' } }, Yard: { description: 'A yard.' } } });
    expect(textOf(game)).toBe('Case\n\n\n\n');
    await game.go('North');
    expect(textOf(game)).toBe('North\n\nA yard.\n');
  });

  test('emphasises echoes and what is in the room, leaving their tags as typed', async () => {
    const game = await play({
      items: { '[i]Pen': { in: 'room:Hall' } },
      characters: { Ann: { in: 'Hall' } },
      do: ['[i]hush[/i]', PAUSE],
    });
    const green = { bold: true, color: '#228b22' };
    expect(spansOf(game).slice(-5)).toEqual([
      { text: 'You can see ' },
      { text: 'a [i]Pen', ...green },
      { text: '\n' },
      { text: 'Ann', ...green },
      { text: ' is here.\n' },
    ]);
    await game.act();
    expect(spansOf(game)).toEqual([
      { text: 'Player - Test\n', bold: true },
      { text: 'hush', italic: true },
      { text: '\n' },
      { text: `${HYPHENS}\n`, bold: true },
    ]);
  });

  test.each([
    [true, ['secret']],
    [false, []],
  ])('with debug %s prints %j', async (debug, lines) => {
    const game = await play({ do: [['CT_DEBUGTEXT', '', '', '', 'secret']] }, { debug });
    expect((await game.act()).slice(1)).toEqual(lines);
  });

  test('an error names the command and its action', async () => {
    const game = await play({ items: { Pen: { in: 'player', actions: { Use: [['CT_SETCHARDESC', 'Bob']] } } } });
    await game.act('Use', 'item:Pen');
    expect(game.events.at(-1).text).toBe(
      'CT_SETCHARDESC failed in action "Use" of item "Pen": there is no character "Bob".',
    );
  });

  test('an unknown command or check is an error when it runs, and play goes on', async () => {
    const game = await play({ do: [['CT_FLY'], { if: ['CT_Can_Fly'], then: ['on'] }] });
    expect(await game.act()).toEqual(['Player - Test', '!error', '!error', 'on']);
  });

  test('a bad tag in the opening does not keep the player out of the first room', async () => {
    const game = await play({
      settings: { openingMessage: '[cats, dogs]' },
      rooms: { Hall: { description: 'A hall.' } },
    });
    expect(game.opening).toEqual(['Case', '!error', 'A hall.']);
  });
});

describe('pictures', () => {
  const shown = async (steps, spec = {}) => {
    const game = await play({
      media,
      rooms: { Hall: { picture: 'A.PNG', pictureOverlay: 'b.png' } },
      ...spec,
      do: steps,
    });
    await game.act();
    return game.view.pictures;
  };
  const area = (base, overlay = null, layers = []) => ({ base, overlay, layers });

  test('a room shows its picture and overlay in both areas', async () => {
    expect(await shown([])).toMatchObject({ main: area('a.png', 'b.png'), room: area('a.png', 'b.png') });
    expect(await shown([], { settings: { hideMainPicture: true } })).toMatchObject({
      main: area(null),
      room: area('a.png', 'b.png'),
    });
  });

  test.each([
    [[['CT_DISPLAYPICTURE', 'c.png']], area('c.png')],
    [[['CT_DISPLAYPICTURE', 'film.wav']], area('film.wav')],
    [[['CT_DISPLAYLAYEREDPICTURE', 'c.png']], area('a.png', 'c.png')],
    [[['CT_DISPLAYLAYEREDPICTURE', 'lost.png']], area('a.png')],
    [[['CT_CHAR_DISPLAYPORT', 'Ann']], area('c.png', 'c.png')],
    [[['CT_SETROOMPIC', 'Hall', 'c.png']], area('c.png', 'b.png')],
    [
      [
        ['CT_LAYEREDIMAGE_ADD', 'a.png', 'C.png'],
        ['CT_LAYEREDIMAGE_ADD', 'a.png', 'lost.png'],
      ],
      area('a.png', 'b.png', ['c.png']),
    ],
    [
      [
        ['CT_LAYEREDIMAGE_ADD', 'a.png', 'c.png'],
        ['CT_LAYEREDIMAGE_REMOVE', 'a.png', 'C.png'],
      ],
      area('a.png', 'b.png', ['c.png']),
    ],
    [
      [
        ['CT_LAYEREDIMAGE_ADD', 'a.png', 'c.png'],
        ['CT_LAYEREDIMAGE_REMOVE', 'a.png', 'c.png'],
      ],
      area('a.png', 'b.png'),
    ],
    [
      [
        ['CT_LAYEREDIMAGE_ADD', 'a.png', 'c.png'],
        ['CT_LAYEREDIMAGE_CLEAR', 'a.png'],
      ],
      area('a.png', 'b.png'),
    ],
  ])('%j changes the main picture alone', async (steps, main) => {
    expect(await shown(steps, { characters: { Ann: { portrait: 'c.png' } } })).toMatchObject({
      main,
      room: { base: 'a.png', overlay: 'b.png' },
    });
  });

  test('the portrait has an overlay, and its name may be a macro', async () => {
    const player = { portrait: '[v:face].png', portraitOverlay: 'b.png' };
    const spec = { player, variables: { face: 'a' } };
    expect((await shown([['CT_SETVARIABLE', 'face', '', '', 'c']], spec)).portrait).toEqual(area('a.png', 'b.png'));
    expect((await shown([['CT_SETPLAYERPORTRAIT', 'c.png']], spec)).portrait).toEqual(area('c.png', 'b.png'));
    expect((await shown([['CT_SETLAYEREDPLAYERPORTRAIT', '<None>']], spec)).portrait).toEqual(area('a.png'));
  });

  test('the compass takes pictures only, and goes back to its own', async () => {
    const set = [
      ['CT_MM_SET_MAIN_COMPASS', 'b.png'],
      ['CT_MM_SET_UD_COMPASS', 'c.png'],
      ['CT_MM_SET_UD_COMPASS', 'film.wav'],
    ];
    expect(await shown(set)).toMatchObject({ compass: 'b.png', upDown: 'c.png' });
    expect(await shown([...set, ['CT_MM_SET_MAIN_COMPASS', '<Default>']])).toMatchObject({
      compass: null,
      upDown: 'c.png',
    });
  });

  test('a question over the picture brings its colours and its picture', async () => {
    const game = await play({
      media,
      do: {
        inputType: 'Custom',
        choices: ['A'],
        style: { newImage: 'c.png', textColor: '-65536', backgroundColor: 'Red' },
      },
    });
    await game.act();
    expect(game.port.update.prompt.overlay).toEqual({ color: '#ff0000ff', background: '#ffffff8c' });
    await game.send('cancel');
    expect(game.view.picture).toBe('c.png');
  });
});

describe('menus and lists', () => {
  test('submenus nest under their parents, with labels', async () => {
    const actions = {
      Talk: { overrideName: 'Talk to [playername]' },
      Ask: { parent: 'Talk' },
      Lost: { parent: 'talk' },
      '<<Hidden>>': {},
    };
    const { view } = await play({ player: { actions } });
    expect(view.playerMenu).toEqual([
      { id: 0, name: 'Talk', label: 'Talk to Pat', submenu: [{ id: 1, name: 'Ask', label: 'Ask', submenu: [] }] },
    ]);
    expect(view.playerActions).toEqual(['Talk', 'Ask']);
  });

  test('an action that is its own parent ends the menu', async () => {
    expect((await play({ player: { actions: { None: {} } } })).view.playerActions).toEqual(['None']);
  });

  test('ids tell apart things, actions and choices of one name', async () => {
    const key = (word) => ({
      name: 'Key',
      in: 'player',
      actions: { Look: [word], Again: { name: 'Look', pass: [`${word} again`] } },
    });
    const game = await play({
      items: { A: key('first'), B: key('second') },
      do: { inputType: 'Custom', choices: ['Same', 'Same'] },
    });
    const act = { type: 'act', on: 'item', name: 'Key', action: 'Look' };
    expect(await game.send(act)).toEqual(['Key - Look', 'first']);
    expect(await game.send({ ...act, id: game.view.inventory[1].id, actionId: 1 })).toEqual([
      'Key - Look',
      'second again',
    ]);
    await game.act();
    expect(await game.send({ type: 'answer', text: '', id: 2 })).toEqual(['!refused', '!choice Same | Same']);
    expect(await game.send({ type: 'answer', text: '', id: 1 })).toEqual(['Same']);
  });

  test('important things rise in the order that RAGS gives them', async () => {
    const things = (place) =>
      Object.fromEntries([...'ABCD'].map((name, index) => [name, { in: place, important: index % 2 === 1 }]));
    const names = (list) => list.map(({ name }) => name).join('');
    expect(names((await play({ items: things('room:Hall') })).view.objects)).toBe('DBAC');
    expect(names((await play({ items: things('player') })).view.inventory)).toBe('BDAC');
  });
});

describe('live timers', () => {
  test('a clock runs while its timer is off', async () => {
    const game = await play({
      timers: { T: eachTurn(['tick'], { live: true, seconds: 10, active: false }) },
      do: [['CT_SETTIMER', 'T', 'Active']],
    });
    await game.tick(17);
    await game.act();
    expect([await game.tick(2.5), await game.tick(0.5)]).toEqual([[], ['tick']]);
  });

  test('one tick can switch on a later timer that is due at the same moment, but not an earlier one', async () => {
    const sleeper = (word) => eachTurn([word], { live: true, seconds: 2, active: false });
    const waker = eachTurn(
      [
        ['CT_SETTIMER', 'Early', 'Active'],
        ['CT_SETTIMER', 'Late', 'Active'],
      ],
      { live: true, seconds: 2 },
    );
    const game = await play({ timers: { Early: sleeper('early'), Waker: waker, Late: sleeper('late') } });
    expect([await game.tick(2), await game.tick(2)]).toEqual([['late'], ['early', 'late']]);
  });

  test('the seconds left of a tick run after a pause', async () => {
    const game = await play({
      variables: { n: 0 },
      timers: { T: eachTurn([add('n'), '[v:n]', PAUSE], { live: true }) },
    });
    expect([await game.tick(2), await game.send('continue'), await game.send('continue')]).toEqual([
      ['1', HYPHENS, '!pause'],
      ['2', HYPHENS, '!pause'],
      [],
    ]);
  });
});

describe('the trace', () => {
  test('shows actions, checks, commands, changes and quirks as they happen', async () => {
    const game = await play(
      {
        variables: { n: 1 },
        do: [{ if: ['CT_Variable_Comparison', 'gone', 'Equals', '[v:n]'], then: [add('n', '[v:n]'), 'done'] }],
      },
      { trace: true },
    );
    await game.act();
    expect(game.events.map(({ kind = 'log', depth = 0, text }) => `${depth} ${kind} ${text.trim()}`)).toEqual([
      '0 log Player - Test',
      '0 action action "Test" of the player',
      '1 quirk missing-variable-passes: Comparing a variable that does not exist is true.',
      '1 check CT_Variable_Comparison "gone" "Equals" "1": true',
      '2 command CT_SETVARIABLE "n" "Add" "1"',
      '2 change number of variable "n": 1 → 2',
      '2 command CT_DISPLAYTEXT "" "" "" "done"',
      '0 log done',
    ]);
  });
});

test.each([
  [null],
  [7],
  [{}],
  [{ type: 'fly' }],
  [{ type: 'go' }],
  [{ type: 'tick', seconds: -1 }],
  [{ type: 'tick', seconds: '1' }],
  [{ type: 'continue' }],
])('the input %j is refused and changes nothing', async (input) => {
  const game = await play({});
  const before = game.view;
  expect(await game.send(input)).toEqual(['!refused']);
  expect(game.view).toEqual(before);
});
