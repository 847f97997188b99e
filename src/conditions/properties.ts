import { parseDouble } from '../dotnet/numbers.ts';
import type { Room } from '../model/game.ts';
import type { Engine } from '../operands/engine.ts';
import { findRoom, search } from '../operands/lookups.ts';
import { ownedBy, PROPERTY_OF, type PropertyFinder } from '../operands/property-owners.ts';
import { parseVariableOperand } from '../operands/slot.ts';
import { replaceMacros } from '../text/replace.ts';
import { COMPARISONS, isEquality, textContains, textOrder, textsEqual } from './comparisons.ts';
import type { CheckFamily, CheckHandler } from './test.ts';

function compareValues(value: string, comparison: string, other: string, engine: Engine): boolean {
  engine.spend(2 + ((value.length + other.length) >> 5));
  if (comparison === 'Contains') return textContains(value, other, engine);
  const compare = COMPARISONS.get(comparison);
  if (!compare) {
    engine.quirk('unknown-comparison-passes');
    return true;
  }
  const left = parseDouble(value);
  const right = parseDouble(other);
  if (left !== undefined && right !== undefined) return compare(left, right);
  if (isEquality(comparison)) return textsEqual(value, other, engine) === (comparison === 'Equals');
  engine.quirk('property-text-order-reversed');
  return compare(textOrder(other, value, engine), 0);
}

function checkProperty(find: PropertyFinder): CheckHandler {
  return ({ step2, step3, step4, scope }, engine) => {
    const other = replaceMacros(step4, engine);
    const target = find(step2, engine, scope);
    const property = target && search(target.owner.properties, target.property, engine);
    if (!property) return undefined;
    if (property.name !== target.property) engine.quirk('property-check-ignores-case');
    return compareValues(property.value, step3, other, engine);
  };
}

function checkedRoom(operand: string, engine: Engine): Room | undefined {
  if (operand === '<CurrentRoom>') return engine.world.playerRoom;
  const room = findRoom(engine.world, operand);
  if (room) engine.quirk('room-property-check-owner');
  return room;
}

export const PROPERTY_CHECKS = {
  CT_Character_CustomPropertyCheck: checkProperty(PROPERTY_OF.character),
  CT_Item_CustomPropertyCheck: checkProperty(PROPERTY_OF.item),
  CT_Player_CustomPropertyCheck: checkProperty(PROPERTY_OF.player),
  CT_Room_CustomPropertyCheck: checkProperty(ownedBy(checkedRoom)),
  CT_Timer_CustomPropertyCheck: checkProperty(PROPERTY_OF.timer),
  CT_Variable_CustomPropertyCheck: checkProperty(
    ownedBy((name, { world }) => world.variableNamed(parseVariableOperand(name).name)),
  ),
} as const satisfies CheckFamily;
