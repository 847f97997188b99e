import { itemId, roomId } from '../../support/build-game.ts';

const [bakery, mill, jar] = [roomId('Bakery'), roomId('Mill'), itemId('Jar')];
const above = (type, operand, value) => [
  type,
  [operand, 'Greater Than', `${value - 1}`],
  [operand, 'Greater Than', `${value}`],
];

/** A check, operands with which it passes, and operands with which it fails. */
export const CHECK_CASES = [
  ['CT_AdditionalDataCheck', [''], ['Low']],
  ['CT_Character_Gender', ['Mira', 'Female'], ['Mira', 'Male']],
  ['CT_Character_In_Room', ['Otto', mill], ['Otto', bakery]],
  ['CT_Character_In_RoomGroup', ['Mira', 'Indoors'], ['Otto', 'Indoors']],
  ['CT_Item_Held_By_Character', ['Mira', 'Flute'], ['Otto', 'Flute']],
  ['CT_Item_Held_By_Player', ['Cap'], ['Flute']],
  ['CT_Item_Not_Held_By_Player', ['Flute'], ['Cap']],
  ['CT_Item_In_Object', ['Honey', jar], ['Cap', jar]],
  ['CT_Item_Not_In_Object', ['Cap', jar], ['Honey', jar]],
  ['CT_Item_In_Room', ['Jar', 'Bakery'], ['Honey', 'Bakery']],
  ['CT_Item_In_RoomGroup', [jar, 'Indoors'], [itemId('Sack'), 'Indoors']],
  ['CT_Item_InGroup', ['Honey', 'Food'], ['Jar', 'Food']],
  ['CT_Item_State_Check', ['Jar', 'Open'], ['Apron', 'Removed']],
  ['CT_MultiMedia_InGroup', ['mira.png', 'Faces'], ['mill.png', 'Faces']],
  ['CT_Player_Gender', ['Male'], ['Other']],
  ['CT_Player_In_Room', ['Bakery'], ['Mill']],
  ['CT_Player_In_RoomGroup', ['Indoors'], ['None']],
  ['CT_Player_In_Same_Room_As', ['Mira'], ['Otto']],
  ['CT_Player_Moving', ['Empty'], ['East']],
  ['CT_Variable_Comparison', ['s', 'Contains', 'YE'], ['s', 'Less Than', 'oat']],
  ['CT_Variable_To_Variable_Comparison', ['n', 'Greater Than', 'm'], ['n', 'Equals', 'm']],
  above('CT_Player_CustomPropertyCheck', 'coins', 10),
  above('CT_Room_CustomPropertyCheck', '<CurrentRoom>:heat', 20),
  above('CT_Item_CustomPropertyCheck', 'Honey:drops', 30),
  above('CT_Character_CustomPropertyCheck', 'Mira:trust', 40),
  above('CT_Timer_CustomPropertyCheck', 'Oven:loaves', 50),
  above('CT_Variable_CustomPropertyCheck', 'n:step', 60),
];

/** A loop, its body, and what it prints. */
export const LOOP_CASES = [
  [['CT_Loop_While', 'm', 'Less Than', '4'], ['[v:m]', ['CT_SETVARIABLE', 'm', 'Add', '1']], '2 3'],
  [['CT_Loop_Characters'], ['[char.name]'], 'Mira Otto'],
  [['CT_Loop_Rooms'], ['[room.name]'], 'Bakery Mill'],
  [['CT_Loop_Exits', 'Bakery'], ['[exit.active]'], 'N N N Y N N N N N N N N'],
  [['CT_Loop_Items'], ['[item.name]'], 'Jar Honey Apron Cap Sack Flute'],
  [['CT_Loop_Item_Group', 'Sweet'], ['[item.name]'], 'Honey'],
  [['CT_Loop_Item_Container', jar], ['[item.name]'], 'Honey'],
  [['CT_Loop_Item_Room', bakery], ['[item.name]'], 'Jar'],
  [['CT_Loop_Item_Inventory'], ['[item.name]'], 'Apron Cap'],
  [['CT_Loop_Item_Char_Inventory', 'Mira'], ['[item.name]'], 'Flute'],
];
