import type { QuirkList } from './quirk.ts';

export const CONDITION_QUIRKS = {
  'date-cell-comparison': {
    description: 'A cell of a two-dimensional date array can be compared.',
    disputed: 'It throws.',
  },
  'date-less-or-equal': {
    description: '`Less Than or Equals` holds for two equal dates.',
    disputed: 'It acts as `Less Than`.',
  },
  'group-check-needs-name': {
    description: "CT_Item_InGroup does not understand the item's UUID, which is what the editor fills in.",
  },
  'held-inside-a-container': {
    description: 'An item inside a carried item is held by the player, and also passes CT_Item_Not_Held_By_Player.',
    disputed: 'It is not held.',
  },
  'later-if-cancels-break': { description: 'Any later condition in the same list takes back a loop break.' },
  'loop-among-checks': {
    description: 'A loop among other checks runs its body, leaves the result alone, and then a branch runs once more.',
  },
  'loop-runs-once-more': {
    description: 'Without "fail on first", an action\'s loop runs its body once more, with no loop item.',
  },
  'missing-item-not-in-object': {
    description: 'CT_Item_Not_In_Object is false for an item that does not exist.',
    disputed: 'It is true.',
  },
  'missing-variable-passes': { description: 'Comparing a variable that does not exist is true.' },
  'property-check-ignores-case': {
    description: "Property checks ignore the case of the property's name.",
    disputed: 'They mind it.',
  },
  'property-text-order-reversed': { description: 'Property checks order texts backwards: `1x` is greater than `2x`.' },
  'room-property-check-owner': {
    description: "CT_Room_CustomPropertyCheck takes a room's UUID or its name.",
    disputed: 'It takes only one of the two.',
  },
  'selection-by-character-label': {
    description: "CT_AdditionalDataCheck matches a character's real name with its label, either way round.",
    disputed: 'It matches only one way round.',
  },
  'silent-check-passes': {
    description: 'A check that gives no result, such as one on a missing property, passes when it comes first.',
  },
  'throwing-check-passes': { description: 'A check that throws passes when it comes first.' },
  'unknown-comparison-passes': { description: "A comparison that does not exist for the value's type is true." },
} as const satisfies QuirkList;
