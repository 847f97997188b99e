import { parseGuid } from '../dotnet/guid.ts';
import { CURRENT_ROOM_ID, SELF_ID, VOID_ROOM_ID } from '../model/enums.ts';
import type { Character, Item, Room } from '../model/game.ts';
import { findNamed } from '../model/names.ts';
import type { World } from '../model/world/world.ts';
import type { ActionScope, Engine } from './engine.ts';
import { fail } from './errors.ts';

type Spender = Pick<Engine, 'spend'>;

/** `findNamed`, charged to the turn: a game can make any list long. */
export function search<Named extends { readonly name: string }>(
  list: readonly Named[],
  name: string,
  engine: Spender,
): Named | undefined {
  engine.spend(list.length >> 2);
  return findNamed(list, name);
}

/** The visible ones among some items, charged to the turn for all of them. */
export function visibleAmong(items: readonly Item[], engine: Spender): Item[] {
  engine.spend(items.length >> 3);
  return items.filter((item) => item.visible);
}

/** A text that parses as a UUID is only ever a UUID; anything else is a name. */
export function findRoom(world: World, text: string): Room | undefined {
  const id = parseGuid(text);
  return id === undefined ? world.roomNamed(text) : world.roomWithId(id);
}

/** The same, for the commands that also know the UUID of "the current room". */
export function findRoomOrCurrent(world: World, text: string): Room | undefined {
  return text === CURRENT_ROOM_ID ? world.playerRoom : findRoom(world, text);
}

export function findItemOrSelf(world: World, text: string, scope: ActionScope): Item | undefined {
  return text === SELF_ID ? scope.self : world.findItem(text);
}

export function requirePlayerRoom(world: World): Room {
  return world.playerRoom ?? fail('the player is in no room');
}

export function requireCharacter(world: World, name: string): Character {
  return world.characterNamed(name) ?? fail(`there is no character "${name}"`);
}

/** The stored text of a room operand that RAGS compares or keeps without looking it up. */
export function roomIdOrCurrent(world: World, text: string): string {
  return text === CURRENT_ROOM_ID ? requirePlayerRoom(world).id : text;
}

/** The UUID of the room that an item lies directly in. The void is no room. */
export function roomIdOf(item: Item): string | undefined {
  return item.locationType === 'LT_ROOM' && item.location !== VOID_ROOM_ID ? item.location : undefined;
}

export function contentsOf(world: World, item: Item): readonly Item[] {
  return world.itemsAt('LT_IN_OBJECT', item.id);
}

export function showsContents(item: Item): boolean {
  return item.container && (item.open || !item.openable);
}
