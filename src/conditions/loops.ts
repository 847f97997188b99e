import type { Item } from '../model/game.ts';
import type { LoopType } from '../model/step-types.ts';
import { inGameOrder } from '../model/world/place-index.ts';
import type { Engine } from '../operands/engine.ts';
import { findRoom } from '../operands/lookups.ts';
import type { LoopItem } from '../text/context.ts';
import type { Test } from './test.ts';
import { compareVariable } from './variables.ts';

/** Gives each round's loop item, when that round's turn comes. Undefined keeps the enclosing loop's. */
export type LoopHandler = (test: Test, engine: Engine) => Iterable<LoopItem | undefined>;

function* whileTrue(test: Test, engine: Engine): Iterable<undefined> {
  while (compareVariable(test, engine)) yield undefined;
}

function* itemsInGroup({ step2 }: Test, engine: Engine): Iterable<Item> {
  engine.spend(engine.world.items.length >> 3);
  for (const item of engine.world.items) if (item.group === step2) yield item;
}

export const LOOP_TABLE: Record<LoopType, LoopHandler> = {
  CT_Loop_Characters: (_, { world }) => inGameOrder(() => world.characters),
  CT_Loop_Exits: ({ step2 }, { world }) => findRoom(world, step2)?.exits ?? [],
  CT_Loop_Item_Char_Inventory: ({ step2 }, { world }) => inGameOrder(() => world.itemsAt('LT_CHARACTER', step2)),
  CT_Loop_Item_Container: ({ step2 }, { world }) => inGameOrder(() => world.itemsAt('LT_IN_OBJECT', step2)),
  CT_Loop_Item_Group: itemsInGroup,
  CT_Loop_Item_Inventory: (_, { world }) => inGameOrder(() => world.itemsAt('LT_PLAYER')),
  CT_Loop_Item_Room: ({ step2 }, { world }) => inGameOrder(() => world.itemsAt('LT_ROOM', step2)),
  CT_Loop_Items: (_, { world }) => inGameOrder(() => world.items),
  CT_Loop_Rooms: (_, { world }) => inGameOrder(() => world.rooms),
  CT_Loop_While: whileTrue,
};
