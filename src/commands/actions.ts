import type { Action } from '../model/action.ts';
import { CURRENT_ROOM_ID } from '../model/enums.ts';
import type { HasActions } from '../model/game.ts';
import type { World } from '../model/world/world.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { findItemOrSelf, findRoom, findRoomOrCurrent, requireCharacter, search } from '../operands/lookups.ts';
import type { Call, CommandFamily, CommandHandler } from './call.ts';
import { isExactly } from './switches.ts';

function choiceOwner(type: string, name: string, world: World): HasActions | undefined {
  switch (type) {
    case 'Chr':
      return requireCharacter(world, name);
    case 'Obj':
      return world.findItem(name);
    case 'Player':
      return world.player;
    case 'Room':
      return findRoom(world, name);
    case 'Timer':
      return world.timerNamed(name);
    default:
      return undefined;
  }
}

/** Reads `type:owner:action`, or `type:action`. */
function actionWithChoices(operand: string, engine: Engine): Action | undefined {
  const [type = '', second, third, surplus] = operand.split(':');
  if (second === undefined) return undefined;
  if (surplus !== undefined) engine.quirk('colon-in-choice-operand');
  const owner = choiceOwner(type, third === undefined ? '' : second, engine.world);
  return owner && search(owner.actions(), third ?? second, engine);
}

function editChoices(edit: (choices: readonly string[], text: string) => readonly string[]): CommandHandler {
  return ({ part2, text }, engine) => {
    const action = actionWithChoices(part2, engine);
    if (!action) return;
    engine.spend(2 + (action.choices.length >> 3) + (text.length >> 7));
    engine.world.set(action, 'choices', edit(action.choices, text));
  };
}

/** The four commands whose `Part3` is `action-Active` or `action-Inactive`. */
function switchAction(findOwner: (call: Call, engine: Engine) => HasActions | undefined): CommandHandler {
  return (call, engine) => {
    const owner = findOwner(call, engine);
    if (!owner) return;
    const hyphen = call.part3.lastIndexOf('-');
    if (hyphen < 0) fail(`"${call.part3}" does not say whether the action becomes active`);
    const action = search(owner.actions(), call.part3.slice(0, hyphen), engine);
    if (action) engine.world.set(action, 'active', isExactly('Active', call.part3.slice(hyphen + 1), engine));
  };
}

function roomWithAction({ part2 }: Call, engine: Engine): HasActions | undefined {
  if (part2 === CURRENT_ROOM_ID) engine.quirk('room-action-in-current-room');
  return findRoomOrCurrent(engine.world, part2);
}

export const ACTION_COMMANDS = {
  CT_ACTION_ADD_CUSTOMCHOICE: editChoices((choices, text) => (choices.includes(text) ? choices : [...choices, text])),
  CT_ACTION_CLEAR_CUSTOMCHOICE: editChoices(() => []),
  CT_ACTION_REMOVE_CUSTOMCHOICE: editChoices((choices, text) =>
    choices.includes(text) ? choices.toSpliced(choices.indexOf(text), 1) : choices,
  ),
  CT_SETCHARACTION: switchAction(({ part2 }, { world }) => world.characterNamed(part2)),
  CT_SETOBJECTACTION: switchAction(({ part2, scope }, { world }) => findItemOrSelf(world, part2, scope)),
  CT_SETPLAYERACTION: switchAction((_, { world }) => world.player),
  CT_SETROOMACTION: switchAction(roomWithAction),
} as const satisfies CommandFamily;
