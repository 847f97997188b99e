import { CURRENT_ROOM_ID } from '../model/enums.ts';
import type { Character, Item } from '../model/game.ts';
import type { Engine } from '../operands/engine.ts';
import { silently } from '../operands/errors.ts';
import { itemNameWithState, labelOf, withArticle } from '../operands/labels.ts';
import { requireCharacter, requirePlayerRoom, roomIdOf, visibleAmong } from '../operands/lookups.ts';
import type { Task } from '../operands/task.ts';
import type { Call, CommandFamily, CommandHandler } from './call.ts';
import { destinationRoomId } from './item-moves.ts';
import { requireGender } from './switches.ts';

function listBelongings(heading: string, items: readonly Item[], character: Character, engine: Engine): void {
  if (items.length > 0) engine.print(`${labelOf(character, engine)} is ${heading}:`);
  for (const item of items) engine.print(withArticle(item, itemNameWithState(item, engine)));
}

function describeCharacter({ part2 }: Call, engine: Engine): void {
  const { world } = engine;
  const character = requireCharacter(world, part2);
  engine.print(character.description);
  if (world.game.settings.notificationsOff) return;
  const held = visibleAmong(world.itemsAt('LT_CHARACTER', character.name), engine);
  if (held.length > 0 && part2 !== character.name) engine.quirk('belongings-by-other-case');
  listBelongings(
    'wearing',
    held.filter((item) => item.worn),
    character,
    engine,
  );
  listBelongings(
    'carrying',
    held.filter((item) => !item.worn),
    character,
    engine,
  );
}

function* runIfWithPlayer(character: Character, event: string, engine: Engine): Task {
  if (character.room === requirePlayerRoom(engine.world).id) yield* engine.runEvent(character, event);
}

function* moveCharacter({ part2, part3 }: Call, engine: Engine): Task {
  const { world } = engine;
  if (engine.dialect.ignoresUnknownMover && !world.characterNamed(part2)) return;
  const character = requireCharacter(world, part2);
  if (character.room === world.player.room && [CURRENT_ROOM_ID, character.room].includes(part3)) {
    engine.quirk('character-leaves-to-stay');
  }
  yield* runIfWithPlayer(character, '<<On Character Leave>>', engine);
  const room = destinationRoomId(part3, 'CT_MoveChar', engine);
  if (room === undefined) return;
  world.set(character, 'room', room);
  yield* runIfWithPlayer(character, '<<On Character Enter>>', engine);
  engine.refresh('characters');
}

function* moveCharacterToItem({ part2, part3 }: Call, engine: Engine): Task {
  const { world } = engine;
  const character = world.characterNamed(part2);
  const item = world.itemWithId(part3);
  if (!character || !item) return;
  const room = roomIdOf(item);
  if (room !== undefined) world.set(character, 'room', room);
  // RAGS compares the location's text alone, so a holder named like the room's UUID counts too.
  const placed = room !== undefined || item.locationType === 'LT_CHARACTER';
  if (placed && item.location === world.playerRoom?.id) {
    engine.quirk('character-move-repeats-room');
    yield* silently(engine.enterRoom(false), engine);
  }
}

function withCharacter(change: (character: Character, call: Call, engine: Engine) => void): CommandHandler {
  return (call, engine) => {
    const character = engine.world.characterNamed(call.part2);
    if (character) change(character, call, engine);
  };
}

export const CHARACTER_COMMANDS = {
  CT_CHAR_MOVETOOBJ: moveCharacterToItem,
  CT_CHAR_SET_GENDER: withCharacter((character, { part3 }, { world }) =>
    world.set(character, 'gender', requireGender(part3.trim())),
  ),
  CT_CHAR_SET_NAME: withCharacter((character, { part4 }, { world }) => world.set(character, 'overrideName', part4)),
  CT_CHAR_SETPORT: withCharacter((character, { part3 }, { world }) => world.set(character, 'portrait', part3)),
  CT_DISPLAYCHARDESC: describeCharacter,
  CT_MOVECHAR: moveCharacter,
  CT_SETCHARDESC: ({ part2, text }, { world }) => world.set(requireCharacter(world, part2), 'description', text),
} as const satisfies CommandFamily;
