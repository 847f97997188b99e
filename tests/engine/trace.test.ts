import { expect, test } from 'vitest';
import { itemId, roomId } from '../support/build-game.ts';
import { play } from '../support/play.ts';
import { VILLAGE } from './plain-cases/village.ts';

test('the trace says what each UUID names', async () => {
  const steps = [
    ['CT_MOVEITEMTOROOM', 'Jar', '<Void>'],
    ['CT_ACTION_REMOVE_CUSTOMCHOICE', `Obj:${itemId('Jar')}:Tap`],
    { if: ['CT_Player_In_Room', roomId('Moon')] },
  ];
  const game = await play({ ...VILLAGE, do: steps }, { trace: true });
  await game.act();
  expect(game.events.filter(({ type }) => type === 'trace').map(({ text }) => text)).toEqual([
    'action "Test" of the player',
    'CT_MOVEITEMTOROOM <item "Jar"> <the void>',
    'location of item "Jar": <room "Bakery"> → <the void>',
    `CT_ACTION_REMOVE_CUSTOMCHOICE "Obj:${itemId('Jar')}:Tap" (item "Jar")`,
    `CT_Player_In_Room "${roomId('Moon')}": false`,
  ]);
});
