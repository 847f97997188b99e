import type { Condition } from '../model/action.ts';
import { ITEM_CHECKS } from './items.ts';
import { LOOP_TABLE, type LoopHandler } from './loops.ts';
import { PEOPLE_CHECKS } from './people.ts';
import { PROPERTY_CHECKS } from './properties.ts';
import type { CheckHandler, PlainCheckType } from './test.ts';
import { VARIABLE_CHECKS } from './variables.ts';

/** The type makes the compiler prove that no check is missing. */
const TABLE: Record<PlainCheckType, CheckHandler> = {
  CT_Uninitialized: () => undefined,
  ...ITEM_CHECKS,
  ...PEOPLE_CHECKS,
  ...PROPERTY_CHECKS,
  ...VARIABLE_CHECKS,
};

export const CHECKS: ReadonlyMap<string, CheckHandler> = new Map(Object.entries(TABLE));
export const LOOPS: ReadonlyMap<string, LoopHandler> = new Map(Object.entries(LOOP_TABLE));

/** The one check that has already set the result to false when it throws. */
export const FALSE_AFTER_THROWING: PlainCheckType = 'CT_Character_In_RoomGroup';

export function hasLoop({ checks }: Condition): boolean {
  return checks.some((check) => LOOPS.has(check.type));
}

export function isLoop(condition: Condition): boolean {
  return condition.checks.length === 1 && hasLoop(condition);
}
