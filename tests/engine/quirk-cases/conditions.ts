import { itemId, roomId } from '../../support/build-game.ts';
import { always, answer, yesNo } from '../../support/steps.ts';

const items = { Axe: {}, Bell: {} };
const overItems = (...then) => ({ if: ['CT_Loop_Items'], then });
const checking = (spec, check, result) => [{ ...spec, do: [yesNo(...check)] }, [result]];

export const CONDITION_CASES = {
  'date-cell-comparison': checking(
    { variables: { d: { value: [['1/2/2020', '']], type: 'VT_DATETIMEARRAY' } } },
    ['CT_Variable_Comparison', 'd(0)(0)', 'DayOfWeek Is', 'thursday'],
    'yes',
  ),
  'date-less-or-equal': checking(
    { variables: { d: new Date('2020-01-02T00:00Z') } },
    ['CT_Variable_Comparison', 'd', 'Less Than or Equals', '1/2/2020'],
    'yes',
  ),
  'group-check-needs-name': checking(
    { items: { Fig: { group: 'Fruit' } } },
    ['CT_Item_InGroup', itemId('Fig'), 'Fruit'],
    'no',
  ),
  'held-inside-a-container': [
    {
      items: { Bag: { in: 'player' }, Pin: { in: 'item:Bag' } },
      do: [yesNo('CT_Item_Held_By_Player', 'Pin'), yesNo('CT_Item_Not_Held_By_Player', 'Pin')],
    },
    ['yes', 'yes'],
  ],
  'later-if-cancels-break': [
    { items, do: [overItems('[item.name]', always(['CT_LOOP_BREAK']), always())] },
    ['Axe', 'Bell'],
  ],
  'loop-among-checks': [
    { items, do: [{ if: [['CT_Loop_Items'], ['And', 'CT_Player_Gender', 'Male']], then: ['<[item.name]>'] }] },
    ['<Axe>', '<Bell>', '<>'],
  ],
  'loop-runs-once-more': [
    { items, do: { failOnFirst: false, conditions: [overItems('<[item.name]>')] } },
    ['<Axe>', '<Bell>', '<>'],
  ],
  'missing-item-not-in-object': checking({ items }, ['CT_Item_Not_In_Object', 'Ghost', itemId('Axe')], 'no'),
  'missing-variable-passes': checking({}, ['CT_Variable_Comparison', 'ghost', 'Equals', '1'], 'yes'),
  'property-check-ignores-case': checking(
    { player: { properties: { p: 1 } } },
    ['CT_Player_CustomPropertyCheck', 'P', 'Equals', '2'],
    'no',
  ),
  'property-text-order-reversed': checking(
    { player: { properties: { p: '1x' } } },
    ['CT_Player_CustomPropertyCheck', 'p', 'Greater Than', '2x'],
    'yes',
  ),
  'room-property-check-owner': [
    {
      rooms: { Hall: { properties: { p: 1 } } },
      do: ['Hall', roomId('Hall')].map((room) => yesNo('CT_Room_CustomPropertyCheck', `${room}:p`, 'Equals', '2')),
    },
    ['no', 'no'],
  ],
  'selection-by-character-label': [
    {
      characters: { Ann: { in: 'Hall', overrideName: 'Cook' } },
      do: { inputType: 'Character', pass: [yesNo('CT_AdditionalDataCheck', 'cook')] },
    },
    ['!choice Cook', 'Ann', 'yes'],
    { inputs: ['Test', answer('Cook')] },
  ],
  'silent-check-passes': checking({}, ['CT_Player_CustomPropertyCheck', 'ghost', 'Equals', '1'], 'yes'),
  'throwing-check-passes': [{ do: [yesNo('CT_Player_In_Same_Room_As', 'Ghost')] }, ['!error', 'yes']],
  'unknown-comparison-passes': checking(
    { variables: { n: 1 } },
    ['CT_Variable_Comparison', 'n', 'Contains', 'x'],
    'yes',
  ),
};
