import { parseGuid } from '../dotnet/guid.ts';
import { CURRENT_ROOM_ID, type LocationType } from '../model/enums.ts';
import type { Item } from '../model/game.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { contentsOf, findItemOrSelf, roomIdOrCurrent, visibleAmong } from '../operands/lookups.ts';
import { carriedWeight, totalWeight } from '../text/values.ts';
import type { Call, CommandFamily, Flow } from './call.ts';
import { withItem } from './items.ts';

/** Going to the player leaves the old location's text behind, as in RAGS. */
function move(items: readonly Item[], engine: Engine, type: LocationType, location?: string): void {
  engine.spend(items.length * 4);
  for (const item of [...items]) {
    engine.world.set(item, 'locationType', type);
    if (location !== undefined) engine.world.set(item, 'location', location);
  }
}

function takeLoose(items: readonly Item[], engine: Engine): void {
  move(
    visibleAmong(items, engine).filter((item) => item.carryable),
    engine,
    'LT_PLAYER',
  );
}

/** The text to store for a destination room: a UUID as typed and unchecked, or that of a named room. */
export function destinationRoomId(operand: string, commandName: string, engine: Engine): string | undefined {
  if (parseGuid(operand) !== undefined) return roomIdOrCurrent(engine.world, operand);
  const room = engine.world.roomNamed(operand);
  if (!room)
    engine.emit({
      type: 'message',
      text: `Error in command ${commandName}.  Could not locate a room called ${operand}`,
    });
  return room?.id;
}

function moveToInventory(item: Item, _: Call, engine: Engine): Flow {
  const { world } = engine;
  if (world.player.enforceWeight) {
    const charge = (): void => engine.spend(1);
    if (carriedWeight(world, charge) + totalWeight(item, world, charge) > world.player.weightLimit) {
      engine.quirk('too-heavy-aborts-list');
      engine.emit({
        type: 'message',
        text: `The ${item.name} is too heavy to lift at the moment.  unload some stuff first.`,
      });
      return 'abort';
    }
  }
  move([item], engine, 'LT_PLAYER');
}

function moveToCharacter(items: readonly Item[], name: string, engine: Engine): void {
  if (items.length > 0 && engine.world.characterNamed(name)?.name !== name) engine.quirk('holder-not-checked');
  move(items, engine, 'LT_CHARACTER', name);
}

function moveIntoItem(item: Item, { part3 }: Call, engine: Engine): void {
  const holder = parseGuid(part3) ?? engine.world.itemNamed(part3)?.id;
  if (holder === undefined) return;
  if (!engine.world.itemWithId(holder)) engine.quirk('holder-not-checked');
  move([item], engine, 'LT_IN_OBJECT', holder);
}

function moveToRoom(item: Item, { part3 }: Call, engine: Engine): void {
  const room = destinationRoomId(part3, 'CT_MoveItemToRoom', engine);
  if (room !== undefined) move([item], engine, 'LT_ROOM', room);
  else if (item.locationType !== 'LT_ROOM') engine.quirk('unknown-room-keeps-item');
}

function moveContents(from: Item, { part3, scope }: Call, engine: Engine): void {
  const to = findItemOrSelf(engine.world, part3, scope);
  if (to) move(contentsOf(engine.world, from), engine, 'LT_IN_OBJECT', to.id);
}

function takeFromCharacter({ part2 }: Call, engine: Engine): void {
  const character = engine.world.characterNamed(part2);
  if (character) takeLoose(engine.world.itemsAt('LT_CHARACTER', character.name), engine);
}

function takeFromRoom({ part2 }: Call, engine: Engine): void {
  const { world } = engine;
  const id = parseGuid(part2) ?? fail(`"${part2}" is not a room's UUID`);
  const room = part2 === CURRENT_ROOM_ID ? world.playerRoom : world.roomWithId(id);
  if (room) takeLoose(world.itemsAt('LT_ROOM', room.id), engine);
}

export const ITEM_MOVE_COMMANDS = {
  CT_ITEMS_MOVE_CONTAINER_TO_CONTAINER: withItem(moveContents),
  CT_MOVECHARINVTOPLAYER: takeFromCharacter,
  CT_MOVEINVENTORYTOCHAR: ({ part2 }, engine) => moveToCharacter(engine.world.itemsAt('LT_PLAYER'), part2, engine),
  CT_MOVEINVENTORYTOROOM: ({ part2 }, engine) =>
    move(engine.world.itemsAt('LT_PLAYER'), engine, 'LT_ROOM', roomIdOrCurrent(engine.world, part2)),
  CT_MOVEITEMTOCHAR: withItem((item, { part3 }, engine) => moveToCharacter([item], part3, engine)),
  CT_MOVEITEMTOINV: withItem(moveToInventory),
  CT_MOVEITEMTOOBJ: withItem(moveIntoItem),
  CT_MOVEITEMTOROOM: withItem(moveToRoom),
  CT_ROOM_MOVE_ITEMS_TO_PLAYER: takeFromRoom,
} as const satisfies CommandFamily;
