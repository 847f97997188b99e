import { describe, expect, test, vi } from 'vitest';
import { Budget } from '../../src/engine/budget.ts';
import { FileError } from '../../src/model/file-error.ts';
import { buildGame, itemId } from '../support/build-game.ts';
import { play } from '../support/play.ts';
import { add, always, eachTurn, HYPHENS, ON_ENTER, PAUSE } from '../support/steps.ts';

const forEver = (...then) => ({ if: ['CT_Loop_While', 'ghost', 'Equals', '1'], then });
const counted = { variables: { n: 0, s: 'x' }, status: { N: '[v:n]' } };
const asleep = { active: false };

describe('what would hang RAGS', () => {
  test.each([
    ['a loop', { do: [forEver(add('n'), 'text')] }],
    [
      'a timer that resets itself',
      { timers: { T: eachTurn([add('n'), ['CT_RESETTIMER', 'T']], asleep) }, do: [['CT_SETTIMER', 'T', 'Active']] },
    ],
    [
      'a timer that runs itself',
      { timers: { T: eachTurn([add('n'), ['CT_EXECUTETIMER', 'T']], asleep) }, do: [['CT_EXECUTETIMER', 'T']] },
    ],
    [
      'a room that enters itself',
      {
        rooms: { Hall: {}, Yard: { actions: { [ON_ENTER]: [add('n'), ['CT_MOVEPLAYER', 'Yard']] } } },
        do: [['CT_MOVEPLAYER', 'Yard']],
      },
    ],
    ['a loop of errors', { do: [forEver(add('n'), add('n', 'x'))] }],
  ])('%s is stopped and taken back', async (_, spec) => {
    const game = await play({ ...counted, ...spec });
    const before = game.view;
    expect(await game.act()).toEqual(['Player - Test', '!error']);
    expect(game.events.at(-1)).toMatchObject({ stopped: true, text: expect.stringMatching(/^Stopped action "/) });
    expect(game.view).toEqual(before);
    expect(game.port.world.variableNamed('n').number).toBe(0);
  });

  test('a text that doubles for ever is an ordinary error', async () => {
    const game = await play({ ...counted, do: [forEver(['CT_SETVARIABLE', 's', '', '', '[v:s][v:s]']), 'on'] });
    expect(await game.act()).toEqual(['Player - Test', '!error', 'on']);
  });

  const recursion = { timers: { T: eachTurn([['CT_EXECUTETIMER', 'T']], asleep) } };

  test('the whole turn goes back, also from before a pause, with its music', async () => {
    const game = await play({
      ...counted,
      ...recursion,
      media: { 'a.wav': {} },
      do: [add('n'), ['CT_MM_SET_BACKGROUND_MUSIC', 'a.wav'], PAUSE, ['CT_EXECUTETIMER', 'T']],
    });
    expect(await game.act()).toEqual(['Player - Test', '!music a.wav', HYPHENS, '!pause']);
    expect(await game.send('continue')).toEqual(['!error', '!music -']);
    expect(game.port.world.variableNamed('n').number).toBe(0);
  });

  test('nothing of a stopped action is shown where it has no echo', async () => {
    const game = await play({
      ...recursion,
      settings: { ragsVersion: '3.0.60' },
      characters: { Ann: { in: 'Hall', actions: { Ask: ['never said', ['CT_EXECUTETIMER', 'T']] } } },
    });
    expect(await game.act('Ask', 'character:Ann')).toEqual(['!error']);
  });

  test('at the start the state is kept, and the game can be played', async () => {
    const rooms = {
      Hall: {
        exits: { Up: 'Hall' },
        actions: { '<<On Player Enter First Time>>': [add('n'), ['CT_EXECUTETIMER', 'T']] },
      },
    };
    const game = await play({ ...counted, ...recursion, rooms });
    expect(game.opening).toEqual(['Case', '!error']);
    expect(game.view).toMatchObject({ room: 'Hall', exits: ['Up'], status: ['1'] });
    expect(await game.go('Up')).toEqual(['Up']);
  });
});

describe('an endless live timer', () => {
  const timers = {
    Stuck: eachTurn([add('n'), ['CT_EXECUTETIMER', 'Stuck']], { live: true }),
    Sound: eachTurn(['tock'], { live: true }),
  };

  test('is reported once, and the other clocks go on', async () => {
    const game = await play({ ...counted, timers });
    expect(await game.tick(1)).toEqual(['!error']);
    expect(game.events.at(-1).text).toMatch(/timer "Stuck".*clock is stopped/);
    expect(await game.tick(2)).toEqual(['tock', 'tock']);
    expect(game.view.status).toEqual(['0']);
  });

  test('stays stopped in a save, and runs again once the turn before is undone', async () => {
    const game = await play({ ...counted, timers, do: ['turn'] });
    await game.act();
    await game.tick(1);
    await game.send({ type: 'save', file: 'slot' });
    await game.send('undo');
    expect(await game.tick(1)).toEqual(['!error']);
    await game.send({ type: 'load', file: 'slot' });
    expect(await game.tick(1)).toEqual(['tock']);
  });

  test('is not mistaken for a sound one that is given a year at once', async () => {
    const game = await play({ ...counted, timers: { Sound: eachTurn([add('n')], { live: true }) } });
    expect(await game.tick(31_536_000)).toEqual(['!error']);
    await game.tick(2);
    expect(game.view.status).toEqual(['2']);
  });
});

describe('work that grows with the game is charged to the turn', () => {
  const many = (entry) => Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`x${index}`, entry(index)]));
  const hidden = (place) => many(() => ({ in: place, visible: false }));
  const long = 'é-'.repeat(10_000);
  const rename = `new Array(new Array('ia:${itemId('x0')}:name', 'y'))`;

  async function costOf(spec, steps) {
    const game = await play({ ...counted, ...spec, do: steps });
    const spend = vi.spyOn(Budget.prototype, 'spend');
    await game.act();
    const cost = spend.mock.calls.reduce((sum, [amount]) => sum + amount, 0);
    spend.mockRestore();
    return cost;
  }

  test.each([
    ['actions', { player: { actions: many(() => []) } }, ['CT_SETPLAYERACTION', '', 'none-Active']],
    ['properties', { player: { properties: many(() => 1) } }, ['CT_PLAYER_SET_CUSTOM_PROPERTY', 'none', 'Add', '1']],
    ['status items', { status: many(() => '') }, ['CT_Status_ItemVisibleInvisible', 'none']],
    ['hidden things here', { items: hidden('room:Hall') }, ['CT_ITEM_SET_VISIBILITY', 'x0', 'Invisible']],
    ['belongings', { characters: { Ann: {} }, items: hidden('character:Ann') }, ['CT_MOVECHARINVTOPLAYER', 'Ann']],
    ['groups', { itemGroups: many((index) => `x${index - 1}`) }, ['CT_ITEM_GETRANDOMGROUP', 's', 'x0']],
    ['renaming', { items: hidden('') }, ['CT_JAVA_SET_RAGS', '', '', '', rename]],
    ['a long operand', {}, ['CT_SETEXIT', 'Hall', `North-Active-${long}`]],
    ['a long comparison', {}, { if: ['CT_AdditionalDataCheck', long] }],
    ['checks that are skipped', {}, { if: Array(2000).fill(['And', 'CT_Player_Gender', 'Female']) }],
  ])('%s', async (_, spec, step) => {
    expect((await costOf(spec, [step])) - (await costOf(spec, []))).toBeGreaterThanOrEqual(250);
  });

  test('choices too long to be sent to a screen stop the turn', async () => {
    const game = await play({
      variables: { s: 'x'.repeat(8_000_000) },
      do: { inputType: 'Custom', choices: Array(70).fill('[v:s]') },
    });
    expect(await game.act()).toEqual(['Player - Test', '!error']);
  });
});

describe('what is merely large', () => {
  test('a loop of 200,000 rounds', async () => {
    const body = [add('n'), { if: ['CT_Variable_Comparison', 's', 'Equals', 'x'], then: [add('sum', '[v:n]')] }];
    const game = await play({
      variables: { n: 0, sum: 0, s: 'x' },
      do: [{ if: ['CT_Loop_While', 'n', 'Less Than', '200000'], then: body }, '[v:sum]'],
    });
    expect(await game.act()).toEqual(['Player - Test', '20000100000']);
  });

  test('conditions 1,000 deep, with a pause at the bottom', async () => {
    const game = await play({
      do: Array.from({ length: 999 }).reduce((inner) => [always(...inner)], [PAUSE, 'bottom']),
    });
    await game.act();
    await game.send({ type: 'save', file: 'deep' });
    await game.send({ type: 'load', file: 'deep' });
    expect(await game.send('continue')).toEqual(['bottom']);
  });

  test('recursion 2,000 deep that ends', async () => {
    const again = { if: ['CT_Variable_Comparison', 'n', 'Less Than', '2000'], then: [['CT_EXECUTETIMER', 'T']] };
    const game = await play({
      ...counted,
      timers: { T: eachTurn([add('n'), again], asleep) },
      do: [['CT_EXECUTETIMER', 'T'], '[v:n]'],
    });
    expect(await game.act()).toEqual(['Player - Test', '2000']);
  });
});

describe('a damaged game', () => {
  const damaged = () => {
    throw new FileError('case.xml has a damaged action.');
  };

  test('without a starting room is refused', async () => {
    await expect(play({ player: { startingRoom: '' } })).rejects.toThrow(
      'case.xml has no starting room, so it cannot be played.',
    );
  });

  test('plays on past actions that cannot be read', async () => {
    const whole = buildGame({ do: ['fine'], items: { Pen: { in: 'room:Hall' } } });
    const game = await play({ ...whole, items: [{ ...whole.items[0], actions: damaged }] });
    expect(await game.act('(damaged actions)', 'item:Pen')).toEqual(['Pen - (damaged actions)', '!error']);
    expect(await game.act()).toEqual(['Player - Test', 'fine']);
  });

  test('plays on past a picture that cannot be read', async () => {
    const game = await play({
      media: { 'a.png': { read: damaged } },
      do: [['CT_LAYEREDIMAGE_CLEAR', 'a.png'], ['CT_DISPLAYPICTURE', 'a.png'], 'fine'],
    });
    expect(await game.act()).toEqual(['Player - Test', 'fine']);
  });
});
