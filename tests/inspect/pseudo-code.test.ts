import { expect, test } from 'vitest';
import { MAX_CONDITION_DEPTH } from '../../src/model/action.ts';
import { CHECK_TYPES, COMMAND_TYPES } from '../../src/model/step-types.ts';
import { checkGame } from '../../src/tools/check/check-game.ts';
import { startingWorld } from '../../src/tools/inspect/starting-world.ts';
import { listing, pseudoCode } from '../../src/tools/inspect/steps/pseudo-code.ts';
import { buildGame, itemId, roomId } from '../support/build-game.ts';
import { HOUSE } from './world.ts';

function codeOf(action) {
  const world = startingWorld(buildGame({ ...HOUSE, do: action }));
  return pseudoCode(world.player.actions().at(-1), world);
}

test('an action reads as a program', () => {
  const action = {
    inputType: 'Text',
    title: 'Word?',
    conditions: [
      {
        if: [
          ['CT_AdditionalDataCheck', '', '', 'open'],
          ['Or', 'CT_Player_In_Room', roomId('Hall')],
        ],
        else: ['No.'],
      },
    ],
    pass: [
      {
        if: ['CT_Variable_Comparison', 'score', 'Less Than', '3'],
        then: ['Low.'],
        else: [{ if: ['CT_Player_Gender', 'Male'], then: ['Sir.'], else: ['Well.'] }],
      },
      { if: ['CT_Loop_Item_Container', itemId('Lamp')], then: [['CT_LOOP_BREAK']] },
    ],
    fail: [['CT_PAUSEGAME']],
  };
  expect(listing(codeOf(action))).toEqual([
    '    ask "Word?" (Text)',
    '    test, until one fails',
    ' 1    if the answer is "open" or the player is in Hall',
    '      else',
    ' 2      say "No."',
    '    when all passed',
    ' 3    if score < 3',
    ' 4      say "Low."',
    ' 5    else if the player is Male',
    ' 6      say "Sir."',
    '      else',
    ' 7      say "Well."',
    ' 8    for each item in Lamp',
    ' 9      break',
    '    when one failed',
    '10    pause',
  ]);
});

test.each([
  [['CT_MOVEITEMTOROOM', '<<Self>>', '<Void>'], 'move this item to the void'],
  [['CT_MOVEPLAYER', 'Cell [v:i]'], 'move the player to "Cell [v:i]"'],
  [['CT_MOVEPLAYER', 'Moon'], 'move the player to Moon (missing)'],
  [['CT_SETVARIABLE', 'my name', '', 'old', 'Ann'], 'set "my name" = "Ann"'],
  [['CT_SETVARIABLE', 'list([v:i])', 'Add', '2'], 'set list([v:i]) += 2'],
  [['CT_SETEXIT', roomId('Hall'), 'North-InActive-To:a-b'], 'switch exit North off in Hall'],
  [['CT_ACTION_ADD_CUSTOMCHOICE', `Obj:${itemId('Lamp')}:take`, '', '', 'Now'], 'add choice "Now" to Take of Lamp'],
  [`[ia:${itemId('Lamp')}:open]\r\n`, 'say "[ia:Lamp:open]\\r\\n"'],
])('%j is %s', (step, text) => {
  expect(codeOf([step])[0].text).toBe(text);
});

test('every type of step has words', () => {
  const lines = codeOf([...COMMAND_TYPES.map((type) => [type]), ...CHECK_TYPES.map((type) => ({ if: [type] }))]);
  expect(lines).toHaveLength(COMMAND_TYPES.length + CHECK_TYPES.length);
  expect(lines.filter(({ text }) => /CT_|undefined/.test(text))).toEqual([]);
});

test('the longest else-if chain stays flat, and is numbered as check numbers it', () => {
  let step = ['CT_EXECUTETIMER', 'Bell'];
  for (let depth = 0; depth < MAX_CONDITION_DEPTH; depth++)
    step = { if: ['CT_Player_Gender', 'Male'], then: ['Hm.'], else: [step] };
  const last = codeOf([step]).at(-1);
  expect(last).toEqual({ step: 2001, depth: 1, text: 'run timer Bell (missing)' });
  expect(checkGame(buildGame({ do: [step] }))).toMatchObject([{ step: last.step, code: last.text }]);
});
