import type { Item } from '../model/game.ts';
import { findNamed } from '../model/names.ts';
import type { Engine } from '../operands/engine.ts';
import { groupFamily, groupingOf, type Grouped } from '../operands/groups.ts';
import { roomIdOf, roomIdOrCurrent } from '../operands/lookups.ts';
import type { CheckFamily, CheckHandler, Test } from './test.ts';

type Flag = 'open' | 'locked' | 'worn' | 'read' | 'visible';

const STATES: ReadonlyMap<string, readonly [Flag, boolean]> = new Map([
  ['Open', ['open', true]],
  ['Closed', ['open', false]],
  ['Locked', ['locked', true]],
  ['Unlocked', ['locked', false]],
  ['Worn', ['worn', true]],
  ['Removed', ['worn', false]],
  ['Read', ['read', true]],
  ['Unread', ['read', false]],
  ['Visible', ['visible', true]],
  ['Invisible', ['visible', false]],
]);

/** A check on the item in `Step2`, which is false if there is none. */
function onItem(check: (item: Item, test: Test, engine: Engine) => boolean | undefined): CheckHandler {
  return (test, engine) => {
    const item = engine.world.findItem(test.step2);
    return item ? check(item, test, engine) : false;
  };
}

function isInside(item: Item, holderId: string): boolean {
  return item.locationType === 'LT_IN_OBJECT' && item.location === holderId;
}

function isCarried(item: Item, _: Test, engine: Engine): boolean {
  let outer: Item | undefined = item;
  // Items can be put inside each other, so the walk outwards needs a bound.
  for (let left = engine.world.items.length; outer?.locationType === 'LT_IN_OBJECT' && left > 0; left--) {
    engine.spend(1);
    outer = engine.world.itemWithId(outer.location);
  }
  if (outer?.locationType !== 'LT_PLAYER') return false;
  if (outer !== item) engine.quirk('held-inside-a-container');
  return true;
}

function isHeldByCharacter({ step2, step3 }: Test, { world }: Engine): boolean {
  const item = world.findItem(step3);
  return item?.locationType === 'LT_CHARACTER' && item.location === step2;
}

function isNotInside({ step2, step3 }: Test, engine: Engine): boolean {
  const item = engine.world.findItem(step2);
  if (!item) engine.quirk('missing-item-not-in-object');
  return item !== undefined && !isInside(item, step3);
}

function isInRoomGroup({ step2, step3 }: Test, { world }: Engine): boolean {
  const item = world.itemWithId(step2);
  const room = item && roomIdOf(item);
  return room !== undefined && world.roomWithId(room)?.group === step3;
}

function hasState(item: Item, { step3 }: Test): boolean | undefined {
  const state = STATES.get(step3);
  return state && item[state[0]] === state[1];
}

function inGroup(kind: Grouped): CheckHandler {
  return ({ step2, step3 }, engine) => {
    const { groups, members } = groupingOf(kind, engine);
    const member = findNamed(members, step2);
    if (!member && engine.world.itemWithId(step2)) engine.quirk('group-check-needs-name');
    return groupFamily(groups, step3).has(member?.group ?? '');
  };
}

export const ITEM_CHECKS = {
  CT_Item_Held_By_Character: isHeldByCharacter,
  CT_Item_Held_By_Player: onItem(isCarried),
  CT_Item_In_Object: onItem((item, { step3 }) => isInside(item, step3)),
  CT_Item_In_Room: onItem(
    (item, { step3 }, { world }) => item.locationType === 'LT_ROOM' && item.location === roomIdOrCurrent(world, step3),
  ),
  CT_Item_In_RoomGroup: isInRoomGroup,
  CT_Item_InGroup: inGroup('items'),
  CT_Item_Not_Held_By_Player: onItem((item) => item.locationType !== 'LT_PLAYER'),
  CT_Item_Not_In_Object: isNotInside,
  CT_Item_State_Check: onItem(hasState),
  CT_MultiMedia_InGroup: inGroup('media'),
} as const satisfies CheckFamily;
