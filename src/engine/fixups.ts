import { parseGuid } from '../dotnet/guid.ts';
import type { ActionBody, Check, Command, Condition, Step } from '../model/action.ts';
import { CURRENT_ROOM_ID, SELF_ID, VOID_ROOM_ID } from '../model/enums.ts';
import type { CheckType, CommandType } from '../model/step-types.ts';

type Operand = 'item' | 'room';

/** Gives the UUID of the item or room of that name, unless the text is a UUID already. */
export type IdFinder = (kind: Operand, text: string) => string | undefined;

export function idFinder(named: Record<Operand, (name: string) => { readonly id: string } | undefined>): IdFinder {
  return (kind, text) => (parseGuid(text) === undefined ? named[kind](text)?.id : undefined);
}

type Fixups<Field extends string> = Partial<Record<Field, Operand>>;

function tableOf<Type extends string, Field extends string>(
  rows: Partial<Record<Type, Fixups<Field>>>,
): ReadonlyMap<string, Fixups<Field> | undefined> {
  return new Map(Object.entries(rows));
}

const ITEM = { part2: 'item' } as const;
const ROOM = { part2: 'room' } as const;

/** The fields that RAGS rewrites at load, before any macro is replaced. */
const COMMAND_FIXUPS = tableOf<CommandType, 'part2' | 'part3'>({
  CT_DISPLAYITEMDESC: ITEM,
  CT_DISPLAYROOMDESCRIPTION: ROOM,
  CT_DISPLAYROOMPICTURE: ROOM,
  CT_ITEM_SET_VISIBILITY: ITEM,
  CT_MOVECHAR: { part3: 'room' },
  // It takes a character's name, which an item of the same name therefore spoils.
  CT_MOVEINVENTORYTOCHAR: ITEM,
  CT_MOVEINVENTORYTOROOM: ROOM,
  CT_MOVEITEMTOCHAR: ITEM,
  CT_MOVEITEMTOINV: ITEM,
  CT_MOVEITEMTOOBJ: { part2: 'item', part3: 'item' },
  CT_MOVEITEMTOROOM: { part2: 'item', part3: 'room' },
  CT_MOVEPLAYER: ROOM,
  CT_SETEXIT: ROOM,
  CT_SETITEMDESC: ITEM,
  CT_SETITEMTOWORN: ITEM,
  CT_SETLOCKEDUNLOCKED: ITEM,
  CT_SETOBJECTACTION: ITEM,
  CT_SETOPENCLOSED: ITEM,
  CT_SETROOMACTION: ROOM,
  CT_SETROOMDESCRIPTION: ROOM,
  CT_SETROOMPIC: ROOM,
});

const CHECK_FIXUPS = tableOf<CheckType, 'step2' | 'step3'>({
  CT_Item_Held_By_Character: { step3: 'item' },
  CT_Item_Held_By_Player: { step2: 'item' },
  CT_Item_In_Object: { step2: 'item' },
  CT_Item_In_Room: { step2: 'item', step3: 'room' },
  CT_Item_Not_Held_By_Player: { step2: 'item' },
  CT_Item_State_Check: { step2: 'item' },
  CT_Player_In_Room: { step2: 'room' },
});

/** Commands know these words; checks do not. */
const RESERVED_WORDS = {
  item: new Map([['<<Self>>', SELF_ID]]),
  room: new Map([
    ['<CurrentRoom>', CURRENT_ROOM_ID],
    ['<Void>', VOID_ROOM_ID],
  ]),
};

function fixCommand(command: Command, findId: IdFinder): Command {
  const fixups = COMMAND_FIXUPS.get(command.type);
  if (!fixups) return command;
  const fix = (text: string, kind?: Operand): string =>
    (kind && (RESERVED_WORDS[kind].get(text) ?? findId(kind, text))) ?? text;
  return { ...command, part2: fix(command.part2, fixups.part2), part3: fix(command.part3, fixups.part3) };
}

function fixCheck(check: Check, findId: IdFinder): Check {
  const fixups = CHECK_FIXUPS.get(check.type);
  if (!fixups) return check;
  const fix = (text: string, kind?: Operand): string => (kind && findId(kind, text)) ?? text;
  return { ...check, step2: fix(check.step2, fixups.step2), step3: fix(check.step3, fixups.step3) };
}

export function fixBody({ conditions, pass, fail }: ActionBody, findId: IdFinder): ActionBody {
  const fixStep = (step: Step): Step => (step.kind === 'command' ? fixCommand(step, findId) : fixCondition(step));
  const fixCondition = (condition: Condition): Condition => ({
    ...condition,
    checks: condition.checks.map((check) => fixCheck(check, findId)),
    pass: condition.pass.map(fixStep),
    fail: condition.fail.map(fixStep),
  });
  return { conditions: conditions.map(fixCondition), pass: pass.map(fixStep), fail: fail.map(fixStep) };
}
