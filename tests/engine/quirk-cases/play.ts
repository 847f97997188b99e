import { add, answer, BAD_MACRO, eachTurn, END, go, named, ON_ENTER, ON_LEAVE } from '../../support/steps.ts';

const toYard = { exits: { North: 'Yard' } };
const north = { inputs: [go('North')] };

export const PLAY_CASES = {
  'choice-named-cancel': [
    { do: { inputType: 'Custom', choices: ['CANCEL'], style: { allowCancel: false }, pass: ['chosen'] } },
    ['!choice CANCEL'],
    { inputs: ['Test', answer('CANCEL')] },
  ],
  'dialog-gives-shown-name': [
    {
      items: { Key: { in: 'player', overrideName: 'Old key' } },
      do: { inputType: 'Inventory', style: { overlay: false }, pass: ['got [inputdata]'] },
    },
    ['!choice Old key', 'Old key', 'got Old key'],
    { inputs: ['Test', answer('Old key')] },
  ],
  'diverted-move-skips-timers': [
    {
      rooms: { Hall: toYard, Yard: { actions: { [ON_ENTER]: [['CT_MOVEPLAYER', 'Shed']] } }, Shed: {} },
      timers: { T: eachTurn(['tick']) },
    },
    ['North'],
    { ...north, view: { room: 'Shed' } },
  ],
  'door-listed-twice': [
    {
      rooms: { Hall: { exits: { North: { to: 'Hall', portal: 'Door' }, In: { to: 'Hall', portal: 'Door' } } } },
      items: { Door: { in: 'portal' } },
    },
    [],
    { inputs: [], view: { objects: named('Door', 'Door') } },
  ],
  'enter-events-run-twice': [
    {
      rooms: {
        Hall: toYard,
        Yard: { actions: { '<<On Player Enter First Time>>': [['CT_MOVEPLAYER', 'Shed']], [ON_ENTER]: ['yard'] } },
        Shed: { description: 'A shed.', actions: { [ON_ENTER]: ['shed'] } },
      },
    },
    ['North', 'shed', 'A shed.', 'shed'],
    north,
  ],
  'error-stops-live-clock': [
    { timers: { T: eachTurn(['tick', BAD_MACRO], { live: true }) } },
    ['tick'],
    { inputs: [{ type: 'tick', seconds: 5 }] },
  ],
  'error-swallowed': [
    {
      rooms: { Hall: toYard, Yard: { description: 'A yard.', actions: { [ON_ENTER]: [BAD_MACRO] } } },
      player: { actions: { [ON_ENTER]: ['mine'] } },
    },
    ['North', 'A yard.'],
    north,
  ],
  'inactive-event-runs': [
    { rooms: { Hall: toYard, Yard: { actions: { [ON_ENTER]: { active: false, pass: ['ran'] } } } } },
    ['North', 'ran'],
    north,
  ],
  'leave-event-moves-twice': [
    {
      rooms: {
        Hall: { ...toYard, actions: { [ON_LEAVE]: [['CT_MOVEPLAYER', 'Yard']] } },
        Yard: { exits: { North: 'Shed' } },
        Shed: {},
      },
    },
    ['North'],
    { ...north, view: { room: 'Shed' } },
  ],
  'missing-overlay-clears-portrait': [
    { player: { portrait: 'me.png' }, media: { 'me.png': {} }, do: [['CT_SETLAYEREDPLAYERPORTRAIT', 'None']] },
    [],
    { view: { pictures: { portrait: { base: null } } } },
  ],
  'nested-basket-hides-contents': [
    {
      items: {
        Chest: { in: 'room:Hall', container: true },
        Basket: { in: 'item:Chest', container: true },
        Egg: { in: 'item:Basket' },
      },
    },
    [],
    { inputs: [], view: { objects: named('Chest', 'Basket') } },
  ],
  'reset-timer-ticks-again': [
    {
      variables: { n: 0 },
      timers: {
        T: eachTurn(
          [
            add('n'),
            '[v:n]',
            { if: ['CT_Variable_Comparison', 'n', 'Less Than', '3'], then: [['CT_RESETTIMER', 'T']] },
          ],
          { active: false },
        ),
      },
      do: [['CT_SETTIMER', 'T', 'Active']],
    },
    ['1', '2', '3'],
  ],
  'restart-forgets-order': [
    {
      settings: { sortRoom: 'SO_ALPHA' },
      items: { Pear: { in: 'player' }, Apple: { in: 'player', important: true } },
      do: [END],
    },
    ['Over.', '!ended', 'Case'],
    { inputs: ['Test', { type: 'restart' }], view: { inventory: named('Pear', 'Apple') } },
  ],
  'restart-skips-timers-once': [
    { timers: { T: eachTurn(['tick']) }, do: [END] },
    ['Over.', '!ended', 'Case', 'tick'],
    { inputs: ['Test', { type: 'restart' }] },
  ],
  'silent-timer-turn': [
    { timers: { T: eachTurn(['[turns]'], { type: 'TT_LENGTH', length: 2, restart: true }) }, do: [] },
    ['1', '3', '4'],
    { inputs: ['Test', 'Test', 'Test', 'Test'] },
  ],
};
