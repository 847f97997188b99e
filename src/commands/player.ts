import { VOID_ROOM_ID } from '../model/enums.ts';
import type { Room } from '../model/game.ts';
import type { Engine } from '../operands/engine.ts';
import { silently } from '../operands/errors.ts';
import { findRoom, roomIdOf } from '../operands/lookups.ts';
import type { Task } from '../operands/task.ts';
import { replaceMacros } from '../text/replace.ts';
import type { Call, CommandFamily } from './call.ts';
import { requireGender } from './switches.ts';

function* moveTo(room: Room | undefined, engine: Engine): Task {
  engine.world.set(engine.world.player, 'room', room?.id ?? '');
  if (room) yield* engine.enterRoom(true);
  else engine.quirk('player-sent-nowhere');
}

function* moveToCharacter({ part2 }: Call, engine: Engine): Task {
  const { world } = engine;
  const character = world.characterNamed(part2);
  if (!character) return;
  if (character.room === VOID_ROOM_ID || character.room === world.player.room) engine.quirk('move-to-character-here');
  else yield* silently(moveTo(world.roomWithId(character.room), engine), engine);
}

function* moveToItem({ part2 }: Call, engine: Engine): Task {
  const { world } = engine;
  const item = world.itemWithId(part2);
  if (!item) return;
  const room = roomIdOf(item) ?? world.player.room;
  if (room === world.player.room) engine.quirk('move-to-item-reenters');
  yield* silently(moveTo(world.roomWithId(room), engine), engine);
}

function setGender({ part2 }: Call, engine: Engine): void {
  if (/^\s*(male|female|other)\s*$/i.test(part2) && !/^(Male|Female|Other)$/.test(part2))
    engine.quirk('player-gender-exact');
  engine.world.set(engine.world.player, 'gender', requireGender(part2));
}

function setPortrait(field: 'portrait' | 'portraitOverlay', name: string, engine: Engine): void {
  engine.world.set(engine.world.player, field, name);
  engine.refresh('portrait');
}

export const PLAYER_COMMANDS = {
  CT_CANCELMOVE: (_, { world }) => world.set(world.progress, 'moveCancelled', true),
  CT_DISPLAYPLAYERDESC: (_, engine) => engine.print(replaceMacros(engine.world.player.description, engine)),
  CT_MOVEPLAYER: ({ part2 }, engine) => moveTo(findRoom(engine.world, part2), engine),
  CT_MOVETOCHAR: moveToCharacter,
  CT_MOVETOOBJ: moveToItem,
  CT_SETLAYEREDPLAYERPORTRAIT: ({ part2 }, engine) =>
    setPortrait('portraitOverlay', part2 === '<None>' ? '' : part2, engine),
  CT_SETPLAYERDESC: ({ text }, { world }) => world.set(world.player, 'description', text),
  CT_SETPLAYERGENDER: setGender,
  CT_SETPLAYERNAME: ({ part4 }, engine) => engine.world.set(engine.world.player, 'name', replaceMacros(part4, engine)),
  CT_SETPLAYERPORTRAIT: ({ part2 }, engine) => setPortrait('portrait', part2, engine),
} as const satisfies CommandFamily;
