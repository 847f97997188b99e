import type { CommandType } from '../model/step-types.ts';
import type { CommandHandler } from './call.ts';
import { ACTION_COMMANDS } from './actions.ts';
import { CHARACTER_COMMANDS } from './characters.ts';
import { CLOTHING_COMMANDS } from './clothing.ts';
import { GENERAL_COMMANDS } from './general.ts';
import { INPUT_COMMANDS } from './inputs.ts';
import { ITEM_MOVE_COMMANDS } from './item-moves.ts';
import { ITEM_COMMANDS } from './items.ts';
import { PICTURE_COMMANDS } from './pictures.ts';
import { PLAYER_COMMANDS } from './player.ts';
import { PROGRAM_COMMANDS } from './programs.ts';
import { PROPERTY_COMMANDS } from './properties.ts';
import { ROOM_COMMANDS } from './rooms.ts';
import { SET_VARIABLE_COMMANDS } from './set-variable.ts';
import { SOUND_COMMANDS } from './sounds.ts';
import { TIMER_COMMANDS } from './timers.ts';
import { VARIABLE_FILE_COMMANDS } from './variable-files.ts';
import { VARIABLE_COMMANDS } from './variables.ts';

/** The type makes the compiler prove that no command is missing. */
const TABLE: Record<CommandType, CommandHandler> = {
  ...ACTION_COMMANDS,
  ...CHARACTER_COMMANDS,
  ...CLOTHING_COMMANDS,
  ...GENERAL_COMMANDS,
  ...INPUT_COMMANDS,
  ...ITEM_MOVE_COMMANDS,
  ...ITEM_COMMANDS,
  ...PICTURE_COMMANDS,
  ...PLAYER_COMMANDS,
  ...PROGRAM_COMMANDS,
  ...PROPERTY_COMMANDS,
  ...ROOM_COMMANDS,
  ...SET_VARIABLE_COMMANDS,
  ...SOUND_COMMANDS,
  ...TIMER_COMMANDS,
  ...VARIABLE_FILE_COMMANDS,
  ...VARIABLE_COMMANDS,
};

export const COMMANDS: ReadonlyMap<string, CommandHandler> = new Map(Object.entries(TABLE));
