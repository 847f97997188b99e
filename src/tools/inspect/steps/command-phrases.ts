import type { CommandType } from '../../../model/step-types.ts';
import type { Role } from './mention.ts';
import { actionState, actionWithChoices, exit, exitState, player, playerActionState, propertyOf } from './parts.ts';
import { fourth, says, second, text, third, type Phrase } from './phrase.ts';
import * as a from './things.ts';

const setProperty = (owner: Role): Phrase =>
  says`set property ${second(propertyOf(owner))} ${third('word')} ${fourth('value')}`;
const scriptProperty = (owner: Role): Phrase =>
  says`set property ${second(propertyOf(owner))} ${third('word')} script ${fourth('script')}`;
const copyProperty = (owner: Role): Phrase => says`set ${second(a.variable)} = property ${third(propertyOf(owner))}`;
const switchAction = (owner: Role): Phrase => says`switch action ${third(actionState)} for ${second(owner)}`;
const setState = says`make ${second(a.itemOrSelf)} ${third('word')}`;

export const COMMAND_PHRASES: Readonly<Record<CommandType, Phrase>> = {
  CT_UNINITIALIZED: says`do nothing`,
  CT_COMMENT: says`comment ${text('remark')}`,
  CT_DEBUGTEXT: says`say when debugging ${text('printed')}`,
  CT_DISPLAYTEXT: says`say ${text('printed')}`,
  CT_PAUSEGAME: says`pause`,
  CT_ENDGAME: says`end the game with ${text('printed')}`,
  CT_LOOP_BREAK: says`break`,
  CT_CANCELMOVE: says`cancel the move`,
  CT_JAVA_SET_RAGS: says`set what this script lists ${text('script')}`,
  CT_Execute_SQL: says`set ${second(a.wholeVariable)} = query ${text('value')}`,
  CT_Status_ItemVisibleInvisible: says`make status item ${second(a.statusItem)} ${third('word')}`,

  CT_ACTION_ADD_CUSTOMCHOICE: says`add choice ${text('value')} to ${second(actionWithChoices)}`,
  CT_ACTION_CLEAR_CUSTOMCHOICE: says`clear the choices of ${second(actionWithChoices)}`,
  CT_ACTION_REMOVE_CUSTOMCHOICE: says`remove choice ${text('value')} from ${second(actionWithChoices)}`,
  CT_SETCHARACTION: switchAction(a.character),
  CT_SETOBJECTACTION: switchAction(a.itemOrSelf),
  CT_SETROOMACTION: switchAction(a.roomOrHere),
  CT_SETPLAYERACTION: says`switch action ${third(playerActionState)} for the player`,

  CT_DISPLAYCHARDESC: says`describe ${second(a.character)}`,
  CT_CHAR_DISPLAYPORT: says`show the portrait of ${second(a.character)}`,
  CT_MOVECHAR: says`move ${second(a.character)} to ${third(a.place)}`,
  CT_MOVECHARINVTOPLAYER: says`give the player all that ${second(a.character)} holds`,
  CT_CHAR_MOVETOOBJ: says`move ${second(a.character)} to the room of ${third(a.itemId)}`,
  CT_CHAR_SETPORT: says`set the portrait of ${second(a.character)} = ${third(a.media)}`,
  CT_SETCHARDESC: says`set the description of ${second(a.character)} = ${text('printed')}`,
  CT_CHAR_SET_GENDER: says`make ${second(a.character)} ${third('word')}`,
  CT_CHAR_SET_NAME: says`show ${second(a.character)} as ${fourth('value')}`,

  CT_DISPLAYLAYEREDPICTURE: says`show overlay ${second(a.media)}`,
  CT_DISPLAYPICTURE: says`show picture ${second(a.media)}`,
  CT_MM_SET_BACKGROUND_MUSIC: says`play music ${second(a.media)}`,
  CT_MM_STOP_BACKGROUND_MUSIC: says`stop the music`,
  CT_MM_PLAY_SOUNDEFFECT: says`play sound ${second(a.media)}`,
  CT_MM_SET_MAIN_COMPASS: says`set the compass picture = ${second(a.media)}`,
  CT_MM_SET_UD_COMPASS: says`set the up and down picture = ${second(a.media)}`,
  CT_LAYEREDIMAGE_ADD: says`add layer ${third(a.media)} to ${second(a.media)}`,
  CT_LAYEREDIMAGE_CLEAR: says`clear the layers of ${second(a.media)}`,
  CT_LAYEREDIMAGE_REMOVE: says`remove layer ${third(a.media)} from ${second(a.media)}`,
  CT_LAYEREDIMAGE_REPLACE: says`replace layer ${third(a.media)} of ${second(a.media)} with ${fourth(a.media)}`,

  CT_DISPLAYITEMDESC: says`describe ${second(a.itemOrSelf)}`,
  CT_ITEM_LAYERED_REMOVE: says`take off ${second(a.item)}`,
  CT_ITEM_LAYERED_WEAR: says`put on ${second(a.item)}`,
  CT_MOVEITEMTOCHAR: says`give ${second(a.itemOrSelf)} to ${third(a.holder)}`,
  CT_MOVEITEMTOINV: says`give ${second(a.itemOrSelf)} to the player`,
  CT_MOVEITEMTOOBJ: says`put ${second(a.itemOrSelf)} in ${third(a.container)}`,
  CT_MOVEITEMTOROOM: says`move ${second(a.itemOrSelf)} to ${third(a.place)}`,
  CT_ITEMS_MOVE_CONTAINER_TO_CONTAINER: says`put all that is in ${second(a.itemOrSelf)} in ${third(a.itemOrSelf)}`,
  CT_SETITEMDESC: says`set the description of ${second(a.itemOrSelf)} = ${text('printed')}`,
  CT_ITEM_SET_NAME_OVERRIDE: says`show ${second(a.item)} as ${fourth('value')}`,
  CT_SETLOCKEDUNLOCKED: setState,
  CT_SETOPENCLOSED: setState,
  CT_SETITEMTOWORN: setState,
  CT_ITEM_SET_VISIBILITY: setState,

  CT_DISPLAYPLAYERDESC: says`describe the player`,
  CT_MOVEINVENTORYTOCHAR: says`give the inventory to ${second(a.holder)}`,
  CT_MOVEINVENTORYTOROOM: says`move the inventory to ${second(a.storedPlace)}`,
  CT_MOVEPLAYER: says`move the player to ${second(a.room)}`,
  CT_MOVETOCHAR: says`move the player to the room of ${second(a.character)}`,
  CT_MOVETOOBJ: says`move the player to the room of ${second(a.itemId)}`,
  CT_SETPLAYERDESC: says`set the player's description = ${text('printed')}`,
  CT_SETPLAYERGENDER: says`make the player ${second('word')}`,
  CT_SETPLAYERNAME: says`set the player's name = ${fourth('value')}`,
  CT_SETPLAYERPORTRAIT: says`set the player's portrait = ${second(a.media)}`,
  CT_SETLAYEREDPLAYERPORTRAIT: says`set the overlay of the player's portrait = ${second(a.media)}`,

  CT_DISPLAYROOMDESCRIPTION: says`describe ${second(a.roomOrHere)}`,
  CT_DISPLAYROOMPICTURE: says`show the picture of ${second(a.roomOrHere)}`,
  CT_ROOM_MOVE_ITEMS_TO_PLAYER: says`give the player all that lies in ${second(a.roomIdOrHere)}`,
  CT_SETROOMDESCRIPTION: says`set the description of ${second(a.roomOrHere)} = ${text('printed')}`,
  CT_SETEXIT: says`switch exit ${third(exitState)} in ${second(a.room)}`,
  CT_SETEXITDESTINATION: says`lead exit ${third(exit)} of ${second(a.room)} to ${fourth(a.roomOrNone)}`,
  CT_ROOM_SET_NAME_OVERRIDE: says`show ${second(a.room)} as ${fourth('value')}`,
  CT_SETROOMLAYEREDPIC: says`set the overlay of ${second(a.roomOrHere)} = ${third(a.media)}`,
  CT_SETROOMPIC: says`set the picture of ${second(a.roomOrHere)} = ${third(a.media)}`,

  CT_EXECUTETIMER: says`run timer ${second(a.timer)}`,
  CT_RESETTIMER: says`reset timer ${second(a.timer)}`,
  CT_SETTIMER: says`make timer ${second(a.timer)} ${third('word')}`,

  CT_DISPLAYVARIABLE: says`say variable ${second(a.variable)} ${third('word')}`,
  CT_SETVARIABLE: says`set ${second(a.variableOrArray)} ${third('word')} ${fourth('newValue')}`,
  CT_VARIABLE_SET_JAVASCRIPT: says`set ${second(a.variableOrArray)} ${third('word')} script ${fourth('newScript')}`,
  CT_VARIABLE_SET_WITH_VARIABLE: says`set ${second(a.variable)} ${third('word')} variable ${fourth(a.variable)}`,
  CT_VARIABLE_SET_RANDOMLY: says`set ${second(a.variable)} at random`,
  CT_ITEM_GETRANDOMGROUP: says`set ${second(a.variable)} = a random item of group ${third(a.drawnItemGroup)}`,
  CT_MM_GETRANDOMGROUP: says`set ${second(a.variable)} = a random file of group ${third(a.drawnMediaGroup)}`,
  CT_SETVARIABLEBYINPUT: says`ask ${fourth('value')} (${second('word')}) for ${third(a.variable)}`,
  CT_SETVARIABLE_NUMERIC_BYINPUT: says`ask ${fourth('value')} (${second('word')}) for the number ${third(a.variable)}`,
  CT_EXPORTVARIABLE: says`export ${second(a.wholeVariable)} to a file`,
  CT_IMPORTVARIABLE: says`import a variable from a file`,

  CT_CHAR_SET_CUSTOM_PROPERTY: setProperty(a.character),
  CT_ITEM_SET_CUSTOM_PROPERTY: setProperty(a.itemNameOrSelf),
  CT_PLAYER_SET_CUSTOM_PROPERTY: setProperty(player),
  CT_ROOM_SET_CUSTOM_PROPERTY: setProperty(a.roomNameOrHere),
  CT_TIMER_SET_CUSTOM_PROPERTY: setProperty(a.timer),
  CT_VARIABLE_SET_CUSTOM_PROPERTY: setProperty(a.wholeVariable),
  CT_CHAR_SET_CUSTOM_PROPERTY_JS: scriptProperty(a.character),
  CT_ITEM_SET_CUSTOM_PROPERTY_JS: scriptProperty(a.itemNameOrSelf),
  CT_PLAYER_SET_CUSTOM_PROPERTY_JS: scriptProperty(player),
  CT_ROOM_SET_CUSTOM_PROPERTY_JS: scriptProperty(a.roomNameOrHere),
  CT_TIMER_SET_CUSTOM_PROPERTY_JS: scriptProperty(a.timer),
  CT_VARIABLE_SET_CUSTOM_PROPERTY_JS: scriptProperty(a.wholeVariable),
  CT_VARIABLE_SET_WITH_CHARPROPERTYVALUE: copyProperty(a.character),
  CT_VARIABLE_SET_WITH_ITEMPROPERTYVALUE: copyProperty(a.itemNameOrSelf),
  CT_VARIABLE_SET_WITH_PLAYERPROPERTYVALUE: copyProperty(player),
  CT_VARIABLE_SET_WITH_ROOMPROPERTYVALUE: copyProperty(a.roomNameOrHere),
  CT_VARIABLE_SET_WITH_TIMERPROPERTYVALUE: copyProperty(a.timer),
  CT_VARIABLE_SET_WITH_VARIABLEPROPERTYVALUE: copyProperty(a.wholeVariable),
};
