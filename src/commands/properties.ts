import { formatDouble, parseDouble, toDouble } from '../dotnet/numbers.ts';
import type { Property } from '../model/game.ts';
import { valueKindOf } from '../model/variables.ts';
import type { Engine } from '../operands/engine.ts';
import { search } from '../operands/lookups.ts';
import { PROPERTY_OF, type PropertyFinder, type PropertyTarget } from '../operands/property-owners.ts';
import { Slot } from '../operands/slot.ts';
import { replaceMacros } from '../text/replace.ts';
import { NUMBER_OPERATIONS } from './arithmetic.ts';
import type { Call, CommandFamily, CommandHandler } from './call.ts';

const TEXT_ARITHMETIC_COST = 8;

/** Commands, unlike macros and checks, mind the case of a property's name. */
function exactProperty(target: PropertyTarget | undefined, engine: Engine): Property | undefined {
  if (!target) return undefined;
  const inAnyCase = search(target.owner.properties, target.property, engine);
  const property = inAnyCase && target.owner.properties.find(({ name }) => name === target.property);
  if (inAnyCase && !property) engine.quirk('property-name-case');
  return property;
}

function changeProperty(find: PropertyFinder, { part2, part3, scope }: Call, operand: string, engine: Engine): void {
  const property = exactProperty(find(part2, engine, scope), engine);
  if (!property) return;
  if (part3 === 'Equals') return engine.world.set(property, 'value', operand);
  const operate = NUMBER_OPERATIONS.get(part3);
  if (!operate) return;
  engine.spend(TEXT_ARITHMETIC_COST);
  const left = parseDouble(property.value);
  const right = parseDouble(operand);
  if (left !== undefined && right !== undefined)
    return engine.world.set(property, 'value', formatDouble(operate(left, right)));
  engine.quirk('property-arithmetic-on-text');
  if (part3 === 'Subtract') toDouble(operand);
}

function setProperty(find: PropertyFinder): CommandHandler {
  return (call, engine) => changeProperty(find, call, replaceMacros(call.part4, engine), engine);
}

function setPropertyByScript(find: PropertyFinder): CommandHandler {
  return function* (call, engine) {
    const { text } = yield* engine.evaluate(replaceMacros(call.part4, engine));
    changeProperty(find, call, text, engine);
  };
}

function copyToVariable(find: PropertyFinder): CommandHandler {
  return ({ part2, part3, part4, scope }, engine) => {
    // Unused, but a bad macro in it still throws.
    replaceMacros(part4, engine);
    const slot = Slot.find(part2, engine);
    const kind = slot && valueKindOf(slot.variable);
    if (!slot || (kind !== 'number' && kind !== 'string')) return;
    const text = exactProperty(find(part3, engine, scope), engine)?.value ?? '';
    if (kind === 'string') return slot.set(text);
    if (slot.depth === 'single') {
      const number = parseDouble(text);
      if (number !== undefined) slot.set(number);
      return;
    }
    try {
      slot.set(text);
    } catch (error) {
      engine.quirk('property-into-bad-index');
      throw error;
    }
    if (slot.depth === 'element') engine.quirk('text-in-number-array');
  };
}

export const PROPERTY_COMMANDS = {
  CT_CHAR_SET_CUSTOM_PROPERTY: setProperty(PROPERTY_OF.character),
  CT_CHAR_SET_CUSTOM_PROPERTY_JS: setPropertyByScript(PROPERTY_OF.character),
  CT_ITEM_SET_CUSTOM_PROPERTY: setProperty(PROPERTY_OF.item),
  CT_ITEM_SET_CUSTOM_PROPERTY_JS: setPropertyByScript(PROPERTY_OF.item),
  CT_PLAYER_SET_CUSTOM_PROPERTY: setProperty(PROPERTY_OF.player),
  CT_PLAYER_SET_CUSTOM_PROPERTY_JS: setPropertyByScript(PROPERTY_OF.player),
  CT_ROOM_SET_CUSTOM_PROPERTY: setProperty(PROPERTY_OF.room),
  CT_ROOM_SET_CUSTOM_PROPERTY_JS: setPropertyByScript(PROPERTY_OF.room),
  CT_TIMER_SET_CUSTOM_PROPERTY: setProperty(PROPERTY_OF.timer),
  CT_TIMER_SET_CUSTOM_PROPERTY_JS: setPropertyByScript(PROPERTY_OF.timer),
  CT_VARIABLE_SET_CUSTOM_PROPERTY: setProperty(PROPERTY_OF.variable),
  CT_VARIABLE_SET_CUSTOM_PROPERTY_JS: setPropertyByScript(PROPERTY_OF.variable),
  CT_VARIABLE_SET_WITH_CHARPROPERTYVALUE: copyToVariable(PROPERTY_OF.character),
  CT_VARIABLE_SET_WITH_ITEMPROPERTYVALUE: copyToVariable(PROPERTY_OF.item),
  CT_VARIABLE_SET_WITH_PLAYERPROPERTYVALUE: copyToVariable(PROPERTY_OF.player),
  CT_VARIABLE_SET_WITH_ROOMPROPERTYVALUE: copyToVariable(PROPERTY_OF.room),
  CT_VARIABLE_SET_WITH_TIMERPROPERTYVALUE: copyToVariable(PROPERTY_OF.timer),
  CT_VARIABLE_SET_WITH_VARIABLEPROPERTYVALUE: copyToVariable(PROPERTY_OF.variable),
} as const satisfies CommandFamily;
