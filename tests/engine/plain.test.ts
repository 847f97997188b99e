import { describe, expect, test } from 'vitest';
import { CHECK_TYPES, COMMAND_TYPES_2 } from '../../src/model/step-types.ts';
import { play } from '../support/play.ts';
import { END, ON_LEAVE, yesNo } from '../support/steps.ts';
import { CHECK_CASES, LOOP_CASES } from './plain-cases/checks.ts';
import { COMMAND_CASES } from './plain-cases/commands.ts';
import { VILLAGE } from './plain-cases/village.ts';

async function run(steps, inputs = []) {
  const game = await play({ ...VILLAGE, do: steps });
  const printed = await game.act();
  for (const input of inputs) printed.push(...(await game.send(input)));
  return { lines: printed.filter((line) => !line.startsWith('Player - ')), view: game.view };
}

describe('commands', () => {
  const cases = COMMAND_CASES.map(([step, outcome]) => [(step.then?.[0] ?? step)[0], step, outcome]);

  test('each of RAGS 2 has a case', () => {
    expect(cases.map(([type]) => type).sort()).toEqual([...COMMAND_TYPES_2].sort());
  });

  test.each(cases)('%s', async (_, step, { after = [], inputs, lines = [], view = {} }) => {
    expect(await run([step, ...after], inputs)).toMatchObject({ lines, view });
  });

  test('CT_CANCELMOVE holds the player back only from a leave event', async () => {
    const game = await play({ ...VILLAGE, player: { actions: { [ON_LEAVE]: [['CT_CANCELMOVE'], 'Not yet.'] } } });
    expect(await game.go('East')).toEqual(['East', 'Not yet.']);
    expect(game.view.room).toBe('Bakery');
  });

  test('a restart after CT_ENDGAME tells apart status items of one name', async () => {
    const status = { first: { name: 'Twin', text: 'one' }, second: { name: 'Twin', text: 'two' } };
    const game = await play({ status, do: [['CT_Status_ItemVisibleInvisible', 'Twin', 'Invisible'], END] });
    await game.act();
    await game.send('restart');
    expect(game.view.status).toEqual(['two']);
  });
});

describe('checks', () => {
  test('each has a case', () => {
    const types = ['CT_Uninitialized', ...CHECK_CASES.map(([type]) => type), ...LOOP_CASES.map(([[type]]) => type)];
    expect(types.sort()).toEqual([...CHECK_TYPES].sort());
  });

  test('CT_Uninitialized leaves the result as it is', async () => {
    const afterFalse = yesNo(['CT_Player_Gender', 'Female'], ['Or', 'CT_Uninitialized']);
    expect((await run([yesNo('CT_Uninitialized'), afterFalse])).lines).toEqual(['yes', 'no']);
  });

  test.each(CHECK_CASES)('%s', async (type, passing, failing) => {
    expect((await run([yesNo(type, ...passing), yesNo(type, ...failing)])).lines).toEqual(['yes', 'no']);
  });

  test.each(LOOP_CASES.map((row) => [row[0][0], ...row]))('%s', async (_, loop, body, printed) => {
    expect((await run([{ if: loop, then: body }])).lines.join(' ')).toBe(printed);
  });
});
