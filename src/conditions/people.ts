import { DIRECTIONS, parseMember, type Gender } from '../model/enums.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { labelOf } from '../operands/labels.ts';
import { requireCharacter, requirePlayerRoom, roomIdOrCurrent } from '../operands/lookups.ts';
import { textsEqual } from './comparisons.ts';
import type { CheckFamily, Test } from './test.ts';

function genderMeant(operand: string): Gender {
  return operand === 'Male' || operand === 'Female' ? operand : 'Other';
}

function characterHasGender({ step2, step3 }: Test, { world }: Engine): boolean | undefined {
  const character = world.characterNamed(step2);
  return character && character.gender === genderMeant(step3);
}

function isMoving({ step2 }: Test, { world }: Engine): boolean {
  return world.progress.moving === (parseMember(DIRECTIONS, step2) ?? fail(`"${step2}" is not a direction`));
}

/** Whether one text is a character's real name and the other that character's label. */
function namesOneCharacter(name: string, label: string, engine: Engine): boolean {
  const character = engine.world.characterNamed(name);
  const matches = character !== undefined && textsEqual(labelOf(character, engine), label, engine);
  if (matches) engine.quirk('selection-by-character-label');
  return matches;
}

function matchesSelection({ step2, step4, scope: { action, selection } }: Test, engine: Engine): boolean {
  const { world } = engine;
  if (action.inputType === 'Text') return textsEqual(selection, step4, engine);
  if (textsEqual(selection, step2, engine)) return true;
  const named = world.itemNamed(selection);
  if (named) return textsEqual(named.id, step2, engine);
  if (namesOneCharacter(selection, step2, engine) || namesOneCharacter(step2, selection, engine)) return true;
  const identified = world.itemWithId(selection);
  return identified !== undefined && textsEqual(identified.name, step2, engine);
}

export const PEOPLE_CHECKS = {
  CT_AdditionalDataCheck: matchesSelection,
  CT_Character_Gender: characterHasGender,
  CT_Character_In_Room: ({ step2, step3 }, { world }) =>
    requireCharacter(world, step2).room === roomIdOrCurrent(world, step3),
  CT_Character_In_RoomGroup: ({ step2, step3 }, { world }) =>
    world.roomWithId(requireCharacter(world, step2).room)?.group === step3,
  CT_Player_Gender: ({ step2 }, { world }) => world.player.gender === genderMeant(step2),
  CT_Player_In_Room: ({ step2 }, { world }) => requirePlayerRoom(world).id === step2,
  CT_Player_In_RoomGroup: ({ step2 }, { world }) => requirePlayerRoom(world).group === step2,
  CT_Player_In_Same_Room_As: ({ step2 }, { world }) =>
    requireCharacter(world, step2).room === requirePlayerRoom(world).id,
  CT_Player_Moving: isMoving,
} as const satisfies CheckFamily;
