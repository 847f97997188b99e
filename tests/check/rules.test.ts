import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CURRENT_ROOM_ID, VOID_ROOM_ID } from '../../src/model/enums.ts';
import { FileError } from '../../src/model/file-error.ts';
import { CHECK_TYPES, COMMAND_TYPES } from '../../src/model/step-types.ts';
import { checkGame } from '../../src/tools/check/check-game.ts';
import { maskMacros } from '../../src/tools/check/macros.ts';
import { HOUSE } from '../inspect/world.ts';
import { buildGame, itemId, roomId } from '../support/build-game.ts';

const rulesIn = (spec) => checkGame(buildGame(spec)).map(({ rule, quirk }) => quirk ?? rule);
const rulesOf = (...steps) => rulesIn({ ...HOUSE, do: steps });
const script = (code) => ['CT_VARIABLE_SET_JAVASCRIPT', 'score', 'Equals', code];

test.each([
  [
    ['CT_SETROOMPIC', 'Moon', 'moon.png'],
    ['missing-room', 'missing-media'],
  ],
  [['CT_Status_ItemVisibleInvisible', 'Clock', 'Visible'], ['missing-status']],
  [['CT_SETPLAYERACTION', '', 'Sing-along-Active'], ['missing-action']],
  [['CT_ACTION_CLEAR_CUSTOMCHOICE', 'Timer:Tide:Ask'], ['missing-action']],
  [['CT_SETEXIT', 'Hall', 'north-Active'], ['missing-exit']],
  [['CT_ITEM_SET_CUSTOM_PROPERTY', 'Lamp:Colour', 'Equals', '[v:i]'], ['missing-property']],
  [['CT_MM_GETRANDOMGROUP', 'my name', 'Songs'], ['missing-group']],
  [['CT_MOVETOOBJ', 'Lamp'], ['missing-item']],
  [['CT_SETVARIABLE', 'nope([v:i])', 'Add', '1'], ['missing-variable']],
  [{ if: ['CT_Character_In_Room', 'Mr. Gull', 'Hall'] }, ['missing-room']],
  [{ if: ['CT_Item_Held_By_Player'] }, ['blank-reference']],
  [['CT_SETEXIT', '<CurrentRoom>', 'North-Active'], ['special-value']],
  ['[v: nope([v:i])(2)]', ['missing-variable']],
  ['[ip:Lamp:size] [ta:Bell:active] [pa:action:Hum:active]', ['missing-property', 'missing-timer', 'missing-action']],
  [{ command: ['CT_SETVARIABLEBYINPUT', 'Custom', 'my name'], style: { newImage: 'x.png' } }, ['missing-media']],
  [['CT_SETPLAYERGENDER', 'Robot'], ['throws']],
  [['CT_SETVARIABLE', 'day', 'Equals', '2/30/2020'], ['throws']],
  [['CT_SETVARIABLE', 'list(0)(0)', 'Equals', '1'], ['throws']],
  [['CT_Execute_SQL', 'grid', '', '', 'SELECT 1'], ['throws']],
  [['CT_COMMENT', '', '', '', '[v:day:h] [v:nope]'], ['throws']],
  [{ if: ['CT_Player_Moving', 'Sideways'] }, ['throws']],
  [{ if: ['CT_Loop_While', 'score', 'Less Than', 'ten'] }, ['throws']],
  ['Hello [c 1,2]there[/c]', ['throws']],
  [script('1 +'), ['script-syntax']],
  [script('([v:i]'), ['script-syntax']],
  [['CT_VARIABLE_SET_JAVASCRIPT', 'my name', '', '1', '"open'], ['script-syntax']],
  ['[Chapter 1] Dawn[/c]', ['any-c-bracket-is-a-colour']],
  ['You take the [item.name].', ['loop-macro-deleted']],
  [['CT_SETOPENCLOSED', 'Lamp', 'open'], ['misspelt-state-means-off']],
  [{ if: [['CT_Loop_Rooms'], ['And', 'CT_Player_Gender', 'Male']] }, ['loop-among-checks']],
  [
    {
      if: ['CT_Loop_Rooms'],
      then: [{ if: ['CT_Player_Gender'], then: [['CT_LOOP_BREAK']] }, { if: ['CT_Player_Gender'] }],
    },
    ['later-if-cancels-break'],
  ],
])('%j has %j', (step, rules) => {
  expect(rulesOf(step)).toEqual(rules);
});

test.each([
  [['CT_MOVEPLAYER', 'attic (OLD)']],
  [['CT_MOVEPLAYER', `{${roomId('Hall').toUpperCase()}}`]],
  [['CT_MOVEPLAYER', 'Cell [v:i]']],
  [['CT_MOVECHAR', '[v:my name]', '<CurrentRoom>']],
  [['CT_MOVECHAR', 'Mr. Gull', VOID_ROOM_ID]],
  [['CT_MOVEITEMTOROOM', '<<Self>>', CURRENT_ROOM_ID]],
  [['CT_SETROOMPIC', '[room.id]', 'None']],
  [['CT_MM_SET_MAIN_COMPASS', '<Default>']],
  [['CT_SETEXITDESTINATION', 'Hall', 'Up', '<None>']],
  [['CT_SETOBJECTACTION', 'Lamp', '[v:my name]']],
  [['CT_ACTION_CLEAR_CUSTOMCHOICE', 'Obj:[v:my name]']],
  [['CT_ACTION_CLEAR_CUSTOMCHOICE', 'Player:sing']],
  [['CT_ITEM_SET_CUSTOM_PROPERTY', '<Self>:any', 'Add', '1']],
  [['CT_SETVARIABLE', 'score', 'Add', '[v:my name]']],
  [['CT_SETVARIABLE', 'my name', '', '[v:left over]', 'Ann']],
  [['CT_VARIABLE_SET_WITH_VARIABLE', 'score', 'Add', 'grid(0)(1)']],
  [['CT_RESETTIMER', 'Tide']],
  [{ if: ['CT_Player_In_Room', 'Hall'] }],
  [{ if: ['CT_Loop_Items'], then: [['CT_MOVEITEMTOINV', '[Item.Name]'], '[item.name]'] }],
  [`[v:[v:my name]] [c [v:my name]]x[/c] [V: list([v:score])] [ip: ${itemId('Lamp')}(Lamp) : COLOUR] [Note: x]`],
  [script('var a : int = [jsa:list] ([v:i] [v:my name] [v:i])')],
])('%j is no fault', (step) => {
  expect(rulesOf(step)).toEqual([]);
});

test('what other steps may change is not held against a step', () => {
  const refill = ['CT_VARIABLE_SET_JAVASCRIPT', 'Array:list', 'Equals', '[1, 2, 3]'];
  expect(rulesOf(['CT_DISPLAYVARIABLE', 'list(2)'], refill)).toEqual([]);
  const rename = ['CT_JAVA_SET_RAGS', '', '', '', '[["ca:Mr. Gull:name", "Bob"]]'];
  expect(rulesOf(rename, ['CT_DISPLAYCHARDESC', 'Bob'])).toEqual([]);
});

test('quirks that come from the order of steps are noted', () => {
  expect(rulesOf(['CT_RESETTIMER', 'Tide'], 'Never said.')).toEqual(['reset-timer-aborts-list']);
  const leave = (...more) => ({ player: { actions: { '<<On Player Leave>>': [['CT_MOVEPLAYER', 'Hall'], ...more] } } });
  expect(rulesIn(leave())).toEqual(['leave-event-moves-twice']);
  expect(rulesIn(leave(['CT_CANCELMOVE']))).toEqual([]);
  const timer = {
    type: 'TT_LENGTH',
    restart: true,
    actions: { '<<On Each Turn>>': { active: false, pass: [['CT_RESETTIMER', 'T']] } },
  };
  expect(rulesIn({ timers: { T: timer } })).toEqual([
    'silent-timer-turn',
    'inactive-event-runs',
    'reset-timer-ticks-again',
  ]);
});

test('stored fields are checked too', () => {
  const findings = checkGame(
    buildGame({
      settings: { music: 'theme.mp3' },
      player: { portrait: 'me.png', actions: { Hum: { parent: 'Music' } } },
      rooms: { Hall: { description: '[v:nope]', exits: { Up: { to: 'Hall', portal: 'Hatch' } } } },
      items: { Hat: { in: 'character:ann' }, Cup: { locationType: 'LT_ROOM', location: 'hall' } },
      characters: { Ann: { in: 'Moon' } },
      media: { 'a.png': { layers: ['', 'b.png'] } },
    }),
  );
  expect(findings.map(({ rule, reference }) => `${rule} ${reference}`)).toEqual([
    'missing-media (game).music',
    'missing-media (player).portrait',
    'missing-action (player).actions.Hum',
    'missing-variable (room)Hall.description',
    'missing-item (room)Hall.exits.Up.portal',
    'missing-character (item)Hat.location',
    'missing-room (character)Ann.room',
    'missing-media (media)"a.png".layers',
  ]);
});

test('damaged parts are reported, and the rest is still checked', () => {
  const damaged = () => {
    throw new FileError('case.xml is damaged.');
  };
  const game = buildGame({ do: ['[v:nope]'], media: { 'a.png': { read: damaged } } });
  const findings = checkGame({ ...game, rooms: [{ ...game.rooms[0], actions: damaged }] });
  expect(findings.map(({ rule, owner }) => `${rule} ${owner}`)).toEqual([
    'missing-variable (player)',
    'damaged (room)Hall',
    'damaged (media)"a.png"',
  ]);
});

describe('the vault, behind an inactive exit,', () => {
  const verdict = (steps, more = {}) =>
    checkGame(
      buildGame({
        rooms: {
          Hall: { exits: { Down: { to: 'Vault', active: false } } },
          Vault: { actions: { Stay: [['CT_MOVEPLAYER', 'Vault']] } },
        },
        characters: { Ann: {} },
        variables: { to: '' },
        do: steps,
        ...more,
      }),
    ).find(({ rule }) => rule === 'unreachable-room')?.severity;

  test.each([
    [[], 'warning'],
    [[['CT_SETEXIT', 'Hall', 'Down-InActive-To:Vault']], 'warning'],
    [[['CT_MOVEPLAYER', 'Cell [v:to]']], 'warning'],
    [[['CT_MOVEPLAYER', '[v:to]']], 'note'],
    [
      [
        ['CT_MOVEPLAYER', '[v:to]'],
        ['CT_SETVARIABLE', 'to', '', '', 'vault'],
      ],
      undefined,
    ],
    [[['CT_MOVEPLAYER', 'Va[v:to]']], undefined],
    [[['CT_MOVEPLAYER', 'Vault']], undefined],
    [[['CT_SETEXIT', 'Hall', 'Down-Active-To:Vault']], undefined],
    [[['CT_SETEXIT', '[room.name]', '[v:to]']], undefined],
    [[['CT_SETEXITDESTINATION', 'Hall', 'In', 'Vault']], undefined],
    [
      [
        ['CT_MOVECHAR', 'Ann', 'Vault'],
        ['CT_MOVETOCHAR', 'Ann'],
      ],
      undefined,
    ],
  ])('with %j gets %s', (steps, severity) => {
    expect(verdict(steps)).toBe(severity);
  });
});

test('masking nothing gives the text back', () => {
  const text = fc.string({ unit: fc.constantFrom('[', ']', 'v:', 'a', '(', ')') });
  fc.assert(
    fc.property(
      text,
      (each) =>
        maskMacros(
          each,
          () => false,
          (macro) => macro,
        ).text === each,
    ),
  );
});

test('any steps at all can be checked, and each finding is on one of them', () => {
  const pieces = [
    'Lamp',
    'Hall',
    'score',
    'grid',
    'day',
    'Obj',
    'Add',
    '[v:',
    '[len(',
    '[c',
    '[',
    ']',
    ':',
    '-',
    '(1)',
    CURRENT_ROOM_ID,
  ];
  const fields = fc.array(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 }), {
    minLength: 4,
    maxLength: 4,
  });
  const command = fc.tuple(fc.constantFrom(...COMMAND_TYPES), fields).map(([type, rest]) => [type, ...rest]);
  const condition = fc.tuple(fc.constantFrom(...CHECK_TYPES), fields).map(([type, rest]) => ({ if: [type, ...rest] }));
  fc.assert(
    fc.property(fc.array(fc.oneof(command, condition), { minLength: 20, maxLength: 20 }), (steps) => {
      for (const { step, message } of checkGame(buildGame({ ...HOUSE, do: steps }))) {
        expect(step >= 1 && step <= steps.length && !message.includes('\uffff')).toBe(true);
      }
    }),
    { numRuns: 40 },
  );
});
