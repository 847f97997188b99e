/** The commands of RAGS 2.x, in the order of their numbers. */
export const COMMAND_TYPES_2 = [
  'CT_UNINITIALIZED',
  'CT_ACTION_ADD_CUSTOMCHOICE',
  'CT_ACTION_CLEAR_CUSTOMCHOICE',
  'CT_ACTION_REMOVE_CUSTOMCHOICE',
  'CT_DISPLAYCHARDESC',
  'CT_CHAR_DISPLAYPORT',
  'CT_MOVECHAR',
  'CT_MOVECHARINVTOPLAYER',
  'CT_CHAR_MOVETOOBJ',
  'CT_CHAR_SETPORT',
  'CT_SETCHARACTION',
  'CT_CHAR_SET_CUSTOM_PROPERTY',
  'CT_CHAR_SET_CUSTOM_PROPERTY_JS',
  'CT_SETCHARDESC',
  'CT_CHAR_SET_GENDER',
  'CT_CHAR_SET_NAME',
  'CT_COMMENT',
  'CT_DEBUGTEXT',
  'CT_JAVA_SET_RAGS',
  'CT_DISPLAYTEXT',
  'CT_EXPORTVARIABLE',
  'CT_IMPORTVARIABLE',
  'CT_PAUSEGAME',
  'CT_DISPLAYLAYEREDPICTURE',
  'CT_DISPLAYPICTURE',
  'CT_MM_SET_BACKGROUND_MUSIC',
  'CT_MM_STOP_BACKGROUND_MUSIC',
  'CT_MM_PLAY_SOUNDEFFECT',
  'CT_MM_SET_MAIN_COMPASS',
  'CT_MM_SET_UD_COMPASS',
  'CT_LAYEREDIMAGE_ADD',
  'CT_LAYEREDIMAGE_CLEAR',
  'CT_LAYEREDIMAGE_REMOVE',
  'CT_LAYEREDIMAGE_REPLACE',
  'CT_DISPLAYITEMDESC',
  'CT_ITEM_LAYERED_REMOVE',
  'CT_ITEM_LAYERED_WEAR',
  'CT_MOVEITEMTOCHAR',
  'CT_MOVEITEMTOINV',
  'CT_MOVEITEMTOOBJ',
  'CT_MOVEITEMTOROOM',
  'CT_SETOBJECTACTION',
  'CT_ITEM_SET_CUSTOM_PROPERTY',
  'CT_ITEM_SET_CUSTOM_PROPERTY_JS',
  'CT_SETITEMDESC',
  'CT_ITEM_SET_NAME_OVERRIDE',
  'CT_SETLOCKEDUNLOCKED',
  'CT_SETOPENCLOSED',
  'CT_SETITEMTOWORN',
  'CT_ITEM_SET_VISIBILITY',
  'CT_ITEMS_MOVE_CONTAINER_TO_CONTAINER',
  'CT_LOOP_BREAK',
  'CT_CANCELMOVE',
  'CT_DISPLAYPLAYERDESC',
  'CT_SETLAYEREDPLAYERPORTRAIT',
  'CT_MOVEINVENTORYTOCHAR',
  'CT_MOVEINVENTORYTOROOM',
  'CT_MOVEPLAYER',
  'CT_MOVETOCHAR',
  'CT_MOVETOOBJ',
  'CT_PLAYER_SET_CUSTOM_PROPERTY',
  'CT_PLAYER_SET_CUSTOM_PROPERTY_JS',
  'CT_SETPLAYERACTION',
  'CT_SETPLAYERDESC',
  'CT_SETPLAYERGENDER',
  'CT_SETPLAYERNAME',
  'CT_SETPLAYERPORTRAIT',
  'CT_DISPLAYROOMDESCRIPTION',
  'CT_DISPLAYROOMPICTURE',
  'CT_ROOM_MOVE_ITEMS_TO_PLAYER',
  'CT_SETROOMACTION',
  'CT_ROOM_SET_CUSTOM_PROPERTY',
  'CT_ROOM_SET_CUSTOM_PROPERTY_JS',
  'CT_SETROOMDESCRIPTION',
  'CT_SETEXIT',
  'CT_SETEXITDESTINATION',
  'CT_ROOM_SET_NAME_OVERRIDE',
  'CT_SETROOMLAYEREDPIC',
  'CT_SETROOMPIC',
  'CT_Status_ItemVisibleInvisible',
  'CT_EXECUTETIMER',
  'CT_RESETTIMER',
  'CT_TIMER_SET_CUSTOM_PROPERTY',
  'CT_TIMER_SET_CUSTOM_PROPERTY_JS',
  'CT_SETTIMER',
  'CT_DISPLAYVARIABLE',
  'CT_SETVARIABLE',
  'CT_ITEM_GETRANDOMGROUP',
  'CT_MM_GETRANDOMGROUP',
  'CT_VARIABLE_SET_JAVASCRIPT',
  'CT_SETVARIABLEBYINPUT',
  'CT_SETVARIABLE_NUMERIC_BYINPUT',
  'CT_VARIABLE_SET_CUSTOM_PROPERTY',
  'CT_VARIABLE_SET_CUSTOM_PROPERTY_JS',
  'CT_VARIABLE_SET_RANDOMLY',
  'CT_VARIABLE_SET_WITH_CHARPROPERTYVALUE',
  'CT_VARIABLE_SET_WITH_ITEMPROPERTYVALUE',
  'CT_VARIABLE_SET_WITH_PLAYERPROPERTYVALUE',
  'CT_VARIABLE_SET_WITH_ROOMPROPERTYVALUE',
  'CT_VARIABLE_SET_WITH_TIMERPROPERTYVALUE',
  'CT_VARIABLE_SET_WITH_VARIABLE',
  'CT_VARIABLE_SET_WITH_VARIABLEPROPERTYVALUE',
  'CT_ENDGAME',
] as const;

/** RAGS 3.0 inserts its one new command in the middle, which renumbers those after it. */
export const COMMAND_TYPES = [...COMMAND_TYPES_2.slice(0, 79), 'CT_Execute_SQL', ...COMMAND_TYPES_2.slice(79)] as const;

/** The checks, in the order of their numbers. */
export const CHECK_TYPES = [
  'CT_Uninitialized',
  'CT_AdditionalDataCheck',
  'CT_Character_CustomPropertyCheck',
  'CT_Character_Gender',
  'CT_Character_In_Room',
  'CT_Character_In_RoomGroup',
  'CT_Item_CustomPropertyCheck',
  'CT_Item_InGroup',
  'CT_Item_Held_By_Character',
  'CT_Item_Held_By_Player',
  'CT_Item_In_Object',
  'CT_Item_In_Room',
  'CT_Item_In_RoomGroup',
  'CT_Item_Not_Held_By_Player',
  'CT_Item_Not_In_Object',
  'CT_Item_State_Check',
  'CT_Loop_While',
  'CT_Loop_Characters',
  'CT_Loop_Items',
  'CT_Loop_Item_Group',
  'CT_Loop_Item_Container',
  'CT_Loop_Item_Room',
  'CT_Loop_Item_Inventory',
  'CT_Loop_Item_Char_Inventory',
  'CT_Loop_Rooms',
  'CT_Loop_Exits',
  'CT_MultiMedia_InGroup',
  'CT_Player_CustomPropertyCheck',
  'CT_Player_Gender',
  'CT_Player_In_Room',
  'CT_Player_In_RoomGroup',
  'CT_Player_In_Same_Room_As',
  'CT_Player_Moving',
  'CT_Room_CustomPropertyCheck',
  'CT_Timer_CustomPropertyCheck',
  'CT_Variable_Comparison',
  'CT_Variable_To_Variable_Comparison',
  'CT_Variable_CustomPropertyCheck',
] as const;

export type CommandType = (typeof COMMAND_TYPES)[number];
export type CheckType = (typeof CHECK_TYPES)[number];
export type LoopType = Extract<CheckType, `CT_Loop_${string}`>;

function byLowerCase<Name extends string>(names: readonly Name[]): ReadonlyMap<string, Name> {
  return new Map(names.map((name) => [name.toLowerCase(), name]));
}

const COMMANDS_BY_NAME = byLowerCase(COMMAND_TYPES);
const CHECKS_BY_NAME = byLowerCase(CHECK_TYPES);

function lookUp<Name>(text: string, named: ReadonlyMap<string, Name>, numbered: readonly Name[]): Name | undefined {
  const trimmed = text.trim();
  return named.get(trimmed.toLowerCase()) ?? (/^\d+$/.test(trimmed) ? numbered[Number(trimmed)] : undefined);
}

/** The command that a file means by a name in any case, or by a number. */
export function commandTypeOf(text: string, numbering: 2 | 3 = 2): CommandType | undefined {
  return lookUp<CommandType>(text, COMMANDS_BY_NAME, numbering === 3 ? COMMAND_TYPES : COMMAND_TYPES_2);
}

/** The check that a file means by a name in any case, or by a number. */
export function checkTypeOf(text: string): CheckType | undefined {
  return lookUp(text, CHECKS_BY_NAME, CHECK_TYPES);
}
