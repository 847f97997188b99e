import { itemId } from '../../support/build-game.ts';
import { always, answer, eachTurn, named, yesNo } from '../../support/steps.ts';

const ann = { Ann: { in: 'Hall' } };
const hall = { Hall: { description: 'A hall.' } };
const inline = { hideMainPicture: true, inlineImages: true };
const worn = (level, place = 'player') => ({ in: place, worn: true, zones: [`Torso:${level}`] });

export const COMMAND_CASES = {
  'belongings-by-other-case': [
    { characters: ann, items: { Pen: { in: 'character:Ann' } }, do: [['CT_DISPLAYCHARDESC', 'ann']] },
    ['Ann is carrying:', 'a Pen'],
  ],
  'cancelled-input-aborts-list': [
    {
      variables: { s: '' },
      do: [always({ command: ['CT_SETVARIABLEBYINPUT', 'Custom', 's'], choices: ['A'] }, 'inner'), 'outer'],
    },
    ['!choice A', 'outer'],
    { inputs: ['Test', { type: 'cancel' }] },
  ],
  'character-leaves-to-stay': [
    {
      characters: {
        Ann: { in: 'Hall', actions: { '<<On Character Leave>>': ['bye'], '<<On Character Enter>>': ['hello'] } },
      },
      do: [['CT_MOVECHAR', 'Ann', 'Hall']],
    },
    ['bye', 'hello'],
  ],
  'character-move-repeats-room': [
    {
      rooms: hall,
      characters: { Ann: {} },
      items: { Pen: { in: 'room:Hall' } },
      do: [['CT_CHAR_MOVETOOBJ', 'Ann', itemId('Pen')]],
    },
    ['A hall.', 'You can see a Pen', 'Ann is here.'],
  ],
  'clothing-conflicts-elsewhere': [
    {
      rooms: { Hall: {}, Yard: {} },
      items: { Vest: worn(1, 'room:Hall'), Coat: worn(2, 'room:Yard') },
      do: [['CT_ITEM_LAYERED_REMOVE', 'Vest']],
    },
    ['You cannot remove a Vest.  You need to remove a Coat first.'],
  ],
  'clothing-names-all-conflicts': [
    { items: { Vest: worn(1), Shirt: worn(2), Coat: worn(3) }, do: [['CT_ITEM_LAYERED_REMOVE', 'Vest']] },
    ['You cannot remove a Vest.  You need to remove a Shirt and a Coat first.'],
  ],
  'clothing-worn-again': [{ items: { Vest: worn(1) }, do: [['CT_ITEM_LAYERED_WEAR', 'Vest']] }, ['You put on a Vest.']],
  'colon-in-choice-operand': [
    {
      player: { actions: { 'Ask: why': { inputType: 'Custom' } } },
      do: [['CT_ACTION_ADD_CUSTOMCHOICE', 'Player::Ask: why', '', '', 'Rain']],
    },
    ['!choice'],
    { inputs: ['Test', 'Ask: why'] },
  ],
  'colon-in-property-operand': [
    {
      characters: { Ann: { properties: { age: 1 } } },
      do: [['CT_CHAR_SET_CUSTOM_PROPERTY', 'Ann:age:', 'Equals', '2'], '[cp:Ann:age]'],
    },
    ['1'],
  ],
  'holder-not-checked': [
    {
      characters: ann,
      items: { Pen: { in: 'player' } },
      do: [['CT_MOVEITEMTOCHAR', 'Pen', 'ann'], yesNo('CT_Item_Held_By_Character', 'Ann', 'Pen')],
    },
    ['no'],
    { view: { inventory: [] } },
  ],
  'inline-media-prints-name': [
    { settings: inline, media: { 'horn.wav': {} }, do: [['CT_DISPLAYPICTURE', 'HORN.wav']] },
    ['horn.wav'],
  ],
  'inline-picture-of-other-room': [
    {
      settings: inline,
      rooms: { Hall: {}, Yard: { picture: 'yard.png' } },
      media: { 'yard.png': {} },
      do: [['CT_DISPLAYROOMPICTURE', 'Yard']],
    },
    ['!image yard.png'],
  ],
  'misspelt-state-means-off': [
    {
      items: { Box: { open: true } },
      do: [['CT_SETOPENCLOSED', 'Box', 'open'], yesNo('CT_Item_State_Check', 'Box', 'Open')],
    },
    ['no'],
  ],
  'move-to-character-here': [{ rooms: hall, characters: ann, do: [['CT_MOVETOCHAR', 'Ann']] }, []],
  'move-to-item-reenters': [
    { rooms: hall, items: { Pen: { in: 'player' } }, do: [['CT_MOVETOOBJ', itemId('Pen')]] },
    ['A hall.'],
  ],
  'numeric-choice-never-accepted': [
    {
      settings: { hideMainPicture: true },
      variables: { n: 0 },
      do: [{ command: ['CT_SETVARIABLE_NUMERIC_BYINPUT', 'Custom', 'n'], choices: ['1'] }],
    },
    ['!choice 1', '!message Sorry, you must enter a valid number.', '!choice 1'],
    { inputs: ['Test', answer('1')] },
  ],
  'player-gender-exact': [{ do: [['CT_SETPLAYERGENDER', 'female'], '[man/woman]'] }, ['!error', 'man']],
  'player-sent-nowhere': [{ do: [['CT_MOVEPLAYER', '<CurrentRoom>'], '[pa:curroom]'] }, ['<Null>', '!error']],
  'property-arithmetic-on-text': [
    {
      player: { properties: { p: 1 } },
      do: [
        ['CT_PLAYER_SET_CUSTOM_PROPERTY', 'p', 'Add', 'x'],
        '[pp:p]',
        ['CT_PLAYER_SET_CUSTOM_PROPERTY', 'p', 'Subtract', 'x'],
      ],
    },
    ['1', '!error'],
  ],
  'property-name-case': [
    { player: { properties: { p: 1 } }, do: [['CT_PLAYER_SET_CUSTOM_PROPERTY', 'P', 'Equals', '2'], '[pp:P]'] },
    ['1'],
  ],
  'replaced-layer-goes-on-top': [
    {
      rooms: { Hall: { picture: 'a.png' } },
      media: { 'a.png': { layers: ['b.png', 'c.png'] }, 'b.png': {}, 'c.png': {}, 'd.png': {} },
      do: [['CT_LAYEREDIMAGE_REPLACE', 'a.png', 'b.png', 'd.png']],
    },
    [],
    { view: { pictures: { main: { layers: ['c.png', 'd.png'] } } } },
  ],
  'reset-cancels-reset': [
    {
      timers: {
        A: eachTurn(['ran', always(['CT_RESETTIMER', 'A']), ['CT_RESETTIMER', 'B']], { active: false }),
        B: {},
      },
      do: [['CT_EXECUTETIMER', 'A']],
    },
    ['ran'],
  ],
  'reset-timer-aborts-list': [{ timers: { A: {} }, do: ['before', ['CT_RESETTIMER', 'A'], 'after'] }, ['before']],
  'room-action-in-current-room': [
    {
      rooms: { Hall: { actions: { Sweep: { active: false } } } },
      do: [['CT_SETROOMACTION', '<CurrentRoom>', 'Sweep-Active']],
    },
    [],
    { view: { roomActions: ['Sweep'] } },
  ],
  'too-heavy-aborts-list': [
    {
      player: { enforceWeight: true, weightLimit: 1 },
      items: { Anvil: { weight: 2 } },
      do: [['CT_MOVEITEMTOINV', 'Anvil'], 'after'],
    },
    ['!message The Anvil is too heavy to lift at the moment.  unload some stuff first.'],
  ],
  'unknown-room-keeps-item': [
    { items: { Pen: { in: 'player' } }, do: [['CT_MOVEITEMTOROOM', 'Pen', 'Moon']] },
    ['!message Error in command CT_MoveItemToRoom.  Could not locate a room called Moon'],
    { view: { inventory: named('Pen') } },
  ],
};
