import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { gameKey } from '../../src/saves/identity.ts';
import { summariseSave } from '../../src/saves/save-file.ts';
import { buildGame, fixture } from '../support/build-game.ts';
import { play } from '../support/play.ts';
import { add, eachTurn, END, HYPHENS, named, PAUSE } from '../support/steps.ts';

const saidBy = (game, type) => game.events.filter((event) => event.type === type).map(({ text }) => text);

/** Saves one game and loads that into another. */
async function carried(from, toSpec) {
  const to = await play(toSpec);
  await to.port.load({ name: 'a.save', bytes: from.port.save() });
  return to;
}

describe('a save', () => {
  test('brings back the recent log and the music, without printing them anew', async () => {
    const spec = { media: { 'a.wav': {} }, do: [['CT_MM_SET_BACKGROUND_MUSIC', 'a.wav'], '[i]La la.[/i]'] };
    const game = await play(spec);
    await game.act();
    const printed = game.events.filter(({ type }) => type === 'text');
    const { events } = await carried(game, spec);
    expect(events.map(({ type }) => type)).toEqual(['restored', 'notice', 'music']);
    expect(events[0].log.slice(-2)).toEqual(printed);
  });

  test('stays small however long the game has run', async () => {
    const game = await play({ variables: { n: 0 }, do: [add('n'), 'word '.repeat(40)] });
    for (let turn = 0; turn < 500; turn++) await game.act();
    expect(game.port.save().length).toBeLessThan(10_000);
    expect(summariseSave({ name: 'a', bytes: game.port.save() })).toMatchObject({
      title: 'Case',
      room: 'Hall',
      turn: 500,
      ended: false,
    });
  });

  test('keeps numbers that JSON has no words for', async () => {
    const spec = {
      variables: { a: 1, b: 0, c: [0] },
      do: [
        ['CT_SETVARIABLE', 'a', 'Divide', '0'],
        ['CT_SETVARIABLE', 'b', 'Multiply', '-1'],
        ['CT_SETVARIABLE', 'c(0)', 'Divide', '0'],
      ],
    };
    const game = await play(spec);
    await game.act();
    const [a, b, c] = (await carried(game, spec)).port.world.variables;
    expect([a.number, b.number, c.array]).toEqual([Infinity, -0, [NaN]]);
  });

  test.each([
    ['with a byte-order mark and CR LF', (text) => Buffer.from(`\ufeff${text.replace(/\n/g, '\r\n')}`)],
    ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['indented', (text) => Buffer.from(JSON.stringify(JSON.parse(text), null, 2))],
  ])('loads when an editor saved it again %s', async (_, resave) => {
    const game = await play({ do: ['Café'] });
    await game.act();
    await game.port.load({ name: 'a', bytes: resave(Buffer.from(game.port.save()).toString()) });
    expect(saidBy(game, 'notice')).toEqual(['Loaded a.']);
  });

  test.each([
    [() => '', 'a is empty.'],
    [() => 'Dear diary', 'a is not a save of Tatters or of RAGS.'],
    [(text) => text.slice(0, 300), 'a is a save that is damaged or cut short.'],
    [(text) => text.replace('"turns":0', '"turns":9'), 'a is a save that is damaged or cut short.'],
    [
      (text) => text.replace('"version":1', '"version":2'),
      'a was saved by a newer Tatters; update this one to load it.',
    ],
  ])('that is unusable gets one sentence (%#)', async (spoil, sentence) => {
    const game = await play({});
    await game.port.load({ name: 'a', bytes: Buffer.from(spoil(Buffer.from(game.port.save()).toString())) });
    expect(game.events).toEqual([{ type: 'refused', text: sentence }]);
  });
});

describe('editions', () => {
  const first = {
    settings: { title: 'Quest v1.0', gameVersion: '1' },
    rooms: { Hall: { exits: { North: 'Yard' } }, Yard: { description: 'Old.' } },
    items: { Pen: { in: 'room:Hall' }, Cup: { in: 'room:Hall' } },
    variables: { n: 0, gone: 0 },
    status: { N: 'n is [v:n]' },
    do: [add('n'), add('gone'), ['CT_MOVEITEMTOINV', 'Pen'], ['CT_MOVEITEMTOINV', 'Cup']],
  };
  const second = {
    ...first,
    settings: { title: 'Quest v1.1', gameVersion: '2' },
    rooms: { Hall: first.rooms.Hall, Yard: { description: 'New.', overrideName: 'Garden', exits: { Up: 'Yard' } } },
    items: { Map: { in: 'room:Yard' }, Pen: { in: 'room:Hall', overrideName: 'Quill' } },
    variables: { extra: 5, n: 0 },
    status: { N: 'n = [v:n]' },
    timers: { T: eachTurn(['tick'], { live: true }) },
    do: ['[v:n] [v:extra]'],
  };

  async function inTheYard() {
    const game = await play(first);
    await game.act();
    await game.go('North');
    return game;
  }

  test('a newer one keeps the progress, takes the new texts and actions, and says what is gone', async () => {
    const game = await carried(await inTheYard(), second);
    expect(saidBy(game, 'notice')).toEqual([
      'Loaded a.save.',
      'The save is from version "1" of the game; this is version "2".',
      'This edition no longer has: item "Cup"; variable "gone".',
    ]);
    expect(game.view).toMatchObject({
      room: 'Garden',
      exits: ['Up'],
      turn: 2,
      status: ['n = 1'],
      objects: named('Map'),
      inventory: [{ label: 'Quill' }],
    });
    expect([await game.act(), await game.go('Up'), await game.tick(1)]).toEqual([
      ['Player - Test', '1 5'],
      ['Up', 'New.', 'You can see a Map'],
      ['tick'],
    ]);
  });

  test("when the player's room is gone, play goes on in the first one", async () => {
    const game = await carried(await inTheYard(), { ...first, rooms: { Hall: {} } });
    expect(saidBy(game, 'notice')[1]).toContain('the place "Yard" of the player');
    expect(game.view).toMatchObject({ room: 'Hall', inventory: named('Pen', 'Cup') });
  });

  test.each([
    ['the running action', { timers: { T: eachTurn([add('n'), PAUSE, 'new'], { active: false }) } }],
    ['only its version', { settings: { gameVersion: '2' } }],
  ])('a save from mid-action resumes before that turn if %s has changed', async (_, change) => {
    const spec = {
      variables: { n: 0 },
      timers: { T: eachTurn([add('n'), PAUSE, 'old'], { active: false }) },
      do: [['CT_EXECUTETIMER', 'T']],
    };
    const saved = await play(spec);
    await saved.act();
    const game = await carried(saved, { ...spec, ...change });
    expect(saidBy(game, 'notice').at(-1)).toContain('the start of the turn');
    expect([game.port.update.prompt.type, game.view.turn, game.port.world.variables[0].number]).toEqual(['turn', 0, 0]);
  });

  test("a save from the start's own question starts a newer edition anew", async () => {
    const game = await carried(await play({ player: { promptForName: true } }), {
      settings: { openingMessage: 'New.' },
      player: { promptForName: true },
    });
    expect(await game.answer('Kit')).toEqual(['Case', 'New.']);
  });

  test('switching to an edited game keeps the progress and the log', async () => {
    const game = await inTheYard();
    await game.port.switchGame(buildGame({ ...second, settings: { title: 'Renamed', gameVersion: '1' } }));
    expect(game.events.map(({ type }) => type)).toEqual(['notice']);
    expect(game.view).toMatchObject({ room: 'Garden', inventory: named('Pen') });
  });

  test.each([
    [
      { settings: { title: 'Quest' } },
      { settings: { title: 'Quest 2' } },
      'a.save is a save of "Quest", not of "Quest 2".',
    ],
    [
      { settings: { author: 'One' } },
      { settings: { author: 'Two' } },
      'a.save is a save of "Case" by One, not of "Case" by Two.',
    ],
    [{}, { rooms: { Cave: {} } }, 'a.save is a save of "Case", but not of this one.'],
    [
      { settings: { title: '' }, do: ['one'] },
      { settings: { title: '' }, do: ['two'] },
      'a.save is a save of an untitled game, but not of this one.',
    ],
  ])('a save of another game is refused by name (%#)', async (one, other, sentence) => {
    expect(saidBy(await carried(await play(one), other), 'refused')).toEqual([sentence]);
  });

  test('keys are the same for editions and mods, differ between untitled games, and never change', () => {
    const untitled = buildGame({ settings: { title: ' ' } });
    const modded = {
      ...buildGame({ settings: { title: 'Modded' } }),
      source: { ...untitled.source, unmodded: untitled },
    };
    const keys = [first, second, { settings: { title: '../Ünï: 日本' } }, { settings: { title: '' }, do: ['x'] }].map(
      (spec) => gameKey(buildGame(spec)),
    );
    expect([...keys, gameKey(untitled), gameKey(modded)]).toMatchInlineSnapshot(`
      [
        "quest-0a1a5e1f5eeeb353",
        "quest-0a1a5e1f5eeeb353",
        "uni-c5b97a3c18deabcf",
        "untitled-27689d2da96eff30",
        "untitled-6628090d16448035",
        "untitled-6628090d16448035",
      ]
    `);
  });
});

describe('undo', () => {
  const counting = { variables: { n: 0 }, status: { N: '[v:n]' }, do: [add('n')] };

  test('goes back 2,000 turns', async () => {
    const game = await play(counting);
    for (let turn = 0; turn < 2005; turn++) await game.act();
    while (game.port.canUndo) await game.send('undo');
    expect(game.view).toMatchObject({ turn: 5, status: ['5'] });
    expect(await game.send('undo')).toEqual(['!refused']);
  });

  test('takes the time that passed back with the turn before it', async () => {
    const game = await play({ ...counting, timers: { T: eachTurn([add('n', 10)], { live: true }) } });
    await game.tick(1);
    await game.act();
    await game.tick(2);
    const statuses = [game.view.status];
    while (game.port.canUndo) statuses.push((await game.port.send({ type: 'undo' })).view.status);
    expect(statuses).toEqual([['31'], ['10'], ['0']]);
  });

  test.each([[[]], [['cancel']], [['restart']]])('leads out of an ending, also after %j', async (inputs) => {
    const game = await play({
      ...counting,
      rooms: { Hall: { exits: { Up: 'Hall' } } },
      player: { actions: { Quit: [END] } },
    });
    await game.act();
    const before = game.view;
    await game.act('Quit');
    for (const input of inputs) await game.send(input);
    expect(await game.send('undo')).toEqual([]);
    expect(game.view).toEqual(before);
  });

  test('has nothing to go back to during the start', async () => {
    expect(await (await play({ player: { promptForName: true } })).send('undo')).toEqual(['!refused', '!text']);
  });

  test('works in the turn that a loaded save was in the middle of', async () => {
    const spec = { ...counting, do: [add('n'), PAUSE] };
    const saved = await play(spec);
    expect(await saved.act()).toEqual(['Player - Test', HYPHENS, '!pause']);
    const game = await carried(saved, spec);
    await game.send('undo');
    expect([game.view.turn, game.port.world.variables[0].number]).toEqual([0, 0]);
  });
});

describe('exported variables', () => {
  const importing = { variables: { TIDES: 1 }, do: [['CT_IMPORTVARIABLE'], PAUSE, '[v:tides(0)(1)] [vp:tides:port]'] };

  test('go from one game to another', async () => {
    const first = await play({
      variables: { hero: { value: 'Kit', properties: { age: 9 } } },
      do: [['CT_EXPORTVARIABLE', 'hero']],
    });
    await first.act();
    expect(first.port.update.prompt).toEqual({ type: 'file', mode: 'save', name: 'hero.rxp' });
    await first.answer('out');
    const second = await play({ do: [['CT_IMPORTVARIABLE'], '[v:hero] [vp:hero:age]'] }, { host: first.host });
    await second.act();
    expect(await second.answer('out')).toEqual(['Kit 9']);
  });

  test("replace the game's own, and are part of a save, which no longer needs the file", async () => {
    const saved = await play(importing);
    saved.host.stored.set('in', readFileSync(fixture('lighthouse.rxp')));
    await saved.act();
    await saved.answer('in');
    const game = await carried(saved, importing);
    expect(await game.send('continue')).toEqual(['eight Penmorva']);
    expect((await carried(game, importing)).port.world.variables).toMatchObject([
      {
        name: 'tides',
        array: [
          ['high', 'eight'],
          ['low', 'two'],
        ],
      },
    ]);
  });

  test('that cannot be read give a message', async () => {
    const game = await play({ do: [['CT_IMPORTVARIABLE'], 'on'] });
    await game.act();
    expect(await game.answer('lost')).toEqual(['!message lost does not exist.', 'on']);
  });
});
