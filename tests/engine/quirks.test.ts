import { describe, expect, test } from 'vitest';
import { QUIRKS } from '../../src/model/quirks/index.ts';
import { TEXT_QUIRKS } from '../../src/model/quirks/text.ts';
import { play } from '../support/play.ts';
import { COMMAND_CASES } from './quirk-cases/commands.ts';
import { CONDITION_CASES } from './quirk-cases/conditions.ts';
import { PLAY_CASES } from './quirk-cases/play.ts';
import { VARIABLE_CASES } from './quirk-cases/variables.ts';

// A case is a game, the lines that it prints, and optionally `inputs` to send in place of the action Test, and
// `view` with what the screen then shows.
const CASES = { ...PLAY_CASES, ...COMMAND_CASES, ...VARIABLE_CASES, ...CONDITION_CASES };

describe('quirks', () => {
  test('each has a case here, or among the tests of text', () => {
    expect([...Object.keys(CASES), ...Object.keys(TEXT_QUIRKS)].sort()).toEqual(Object.keys(QUIRKS).sort());
  });

  test.each(Object.entries(CASES))('%s', async (id, [spec, lines, { inputs = ['Test'], view = {} } = {}]) => {
    const game = await play(spec);
    const printed = [];
    for (const input of inputs)
      printed.push(...(await (typeof input === 'string' ? game.act(input) : game.send(input))));
    expect(printed.filter((line) => !line.startsWith('Player - '))).toEqual(lines);
    expect(game.view).toMatchObject(view);
    expect([...game.quirks]).toContain(id);
  });

  test('an ordinary game touches none', async () => {
    const game = await play({
      variables: { n: 1 },
      items: { Lamp: { in: 'room:Hall' } },
      do: [
        ['CT_SETVARIABLE', 'n', 'Add', '1'],
        { if: ['CT_Variable_Comparison', 'n', 'Equals', '2'], then: [['CT_MOVEITEMTOINV', 'Lamp'], '[v:n]'] },
      ],
    });
    expect(await game.act()).toEqual(['Player - Test', '2']);
    expect([...game.quirks]).toEqual([]);
  });
});
