import type { Exit, Room } from '../model/game.ts';
import type { World } from '../model/world/world.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { findRoom, findRoomOrCurrent } from '../operands/lookups.ts';
import type { Call, CommandFamily, CommandHandler } from './call.ts';
import { isExactly } from './switches.ts';

/** A command on the room in `Part2`, which does nothing if there is none. */
export function withRoom(
  find: (world: World, text: string) => Room | undefined,
  act: (room: Room, call: Call, engine: Engine) => void,
): CommandHandler {
  return (call, engine) => {
    const room = find(engine.world, call.part2);
    if (room) act(room, call, engine);
  };
}

function exitOf(room: Room, direction: string): Exit | undefined {
  return room.exits.find((exit) => exit.direction === direction);
}

function switchExit(room: Room, { part3 }: Call, engine: Engine): void {
  const [direction = '', state = fail(`"${part3}" does not say whether the exit becomes active`)] = part3.split('-');
  const exit = exitOf(room, direction);
  if (exit) engine.world.set(exit, 'active', isExactly('Active', state.trim(), engine));
  engine.refresh('compass');
}

function setExitDestination(room: Room, { part3, part4 }: Call, engine: Engine): void {
  const { world } = engine;
  const exit = exitOf(room, part3);
  const destination = part4 === '<None>' ? '' : findRoom(world, part4)?.id;
  if (exit && destination !== undefined) {
    world.set(exit, 'destination', destination);
    world.set(exit, 'active', part4 !== '<None>');
  }
  engine.refresh('compass');
}

export const ROOM_COMMANDS = {
  CT_DISPLAYROOMDESCRIPTION: withRoom(findRoomOrCurrent, (room, _, engine) => engine.print(room.description)),
  CT_ROOM_SET_NAME_OVERRIDE: withRoom(findRoom, (room, { part4 }, { world }) => world.set(room, 'overrideName', part4)),
  CT_SETEXIT: withRoom(findRoom, switchExit),
  CT_SETEXITDESTINATION: withRoom(findRoom, setExitDestination),
  CT_SETROOMDESCRIPTION: withRoom(findRoomOrCurrent, (room, { text }, { world }) =>
    world.set(room, 'description', text),
  ),
} as const satisfies CommandFamily;
