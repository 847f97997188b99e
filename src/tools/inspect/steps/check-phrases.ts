import type { CheckType } from '../../../model/step-types.ts';
import type { Role } from './mention.ts';
import { player, propertyOf } from './parts.ts';
import { fourth, says, second, third, type Phrase } from './phrase.ts';
import * as a from './things.ts';

const compareProperty = (owner: Role): Phrase =>
  says`property ${second(propertyOf(owner, true))} ${third('word')} ${fourth('value')}`;

/** CT_AdditionalDataCheck in an action whose question takes free text. */
export const TYPED_ANSWER = says`the answer is ${fourth('value')}`;

export const CHECK_PHRASES: Readonly<Record<CheckType, Phrase>> = {
  CT_Uninitialized: says`nothing`,
  CT_AdditionalDataCheck: says`the answer is ${second('value')}`,

  CT_Character_Gender: says`${second(a.character)} is ${third('word')}`,
  CT_Character_In_Room: says`${second(a.character)} is in ${third(a.storedPlace)}`,
  CT_Character_In_RoomGroup: says`${second(a.character)} is in room group ${third(a.roomGroup)}`,

  CT_Item_InGroup: says`${second(a.itemName)} is in group ${third(a.itemGroup)}`,
  CT_Item_Held_By_Character: says`${second(a.holder)} holds ${third(a.item)}`,
  CT_Item_Held_By_Player: says`the player holds ${second(a.item)}`,
  CT_Item_Not_Held_By_Player: says`the player does not hold ${second(a.item)}`,
  CT_Item_In_Object: says`${second(a.item)} is in ${third(a.storedItem)}`,
  CT_Item_Not_In_Object: says`${second(a.item)} is not in ${third(a.storedItem)}`,
  CT_Item_In_Room: says`${second(a.item)} is in ${third(a.storedPlace)}`,
  CT_Item_In_RoomGroup: says`${second(a.itemId)} is in room group ${third(a.roomGroup)}`,
  CT_Item_State_Check: says`${second(a.item)} is ${third('word')}`,
  CT_MultiMedia_InGroup: says`${second(a.media)} is in group ${third(a.mediaGroup)}`,

  CT_Player_Gender: says`the player is ${second('word')}`,
  CT_Player_In_Room: says`the player is in ${second(a.storedRoomOrVoid)}`,
  CT_Player_In_RoomGroup: says`the player is in room group ${second(a.roomGroup)}`,
  CT_Player_In_Same_Room_As: says`the player is with ${second(a.character)}`,
  CT_Player_Moving: says`the player is moving ${second('word')}`,

  CT_Variable_Comparison: says`${second(a.variable)} ${third('word')} ${fourth('value')}`,
  CT_Variable_To_Variable_Comparison: says`${second(a.variable)} ${third('word')} variable ${fourth(a.variable)}`,

  CT_Character_CustomPropertyCheck: compareProperty(a.character),
  CT_Item_CustomPropertyCheck: compareProperty(a.itemNameOrSelf),
  CT_Player_CustomPropertyCheck: compareProperty(player),
  CT_Room_CustomPropertyCheck: compareProperty(a.checkedRoom),
  CT_Timer_CustomPropertyCheck: compareProperty(a.timer),
  CT_Variable_CustomPropertyCheck: compareProperty(a.variable),

  CT_Loop_While: says`while ${second(a.variable)} ${third('word')} ${fourth('value')}`,
  CT_Loop_Characters: says`for each character`,
  CT_Loop_Items: says`for each item`,
  CT_Loop_Item_Group: says`for each item of group ${second(a.itemGroup)}`,
  CT_Loop_Item_Container: says`for each item in ${second(a.storedItem)}`,
  CT_Loop_Item_Room: says`for each item in ${second(a.storedRoomOrVoid)}`,
  CT_Loop_Item_Inventory: says`for each item that the player holds`,
  CT_Loop_Item_Char_Inventory: says`for each item that ${second(a.holder)} holds`,
  CT_Loop_Rooms: says`for each room`,
  CT_Loop_Exits: says`for each exit of ${second(a.room)}`,
};
