import { formatDate, RAGS_DATE_PATTERN } from '../dotnet/format-date.ts';
import { formatDouble, toInt32 } from '../dotnet/numbers.ts';
import { findNamed } from '../model/names.ts';
import { isArrayVariable, valueKindOf } from '../model/variables.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { groupFamily, groupingOf, type Grouped } from '../operands/groups.ts';
import { NO_INDEX, Slot } from '../operands/slot.ts';
import { DATE_OPERATIONS, enforceLimits, limitOf, NUMBER_OPERATIONS } from './arithmetic.ts';
import type { Call, CommandFamily, CommandHandler } from './call.ts';
import { changeDate } from './set-variable.ts';

const DATE_DISPLAYS: ReadonlyMap<string, string> = new Map([
  ['Display Date & Time', RAGS_DATE_PATTERN],
  ['Display Date Only', 'dddd, MMMM, dd yyyy'],
  ['Display Time Only', 'hh:mm:ss tt'],
  ['Display Weekday Only', 'dddd'],
]);

function displayText(slot: Slot, dateDisplay: string, engine: Engine): string | undefined {
  const kind = valueKindOf(slot.variable);
  const pattern = DATE_DISPLAYS.get(dateDisplay);
  if (kind === undefined || (kind === 'date' && pattern === undefined)) return undefined;
  if (kind === 'string') return slot.string();
  if (kind === 'number' || pattern === RAGS_DATE_PATTERN) {
    if (slot.isRow()) engine.quirk('display-of-a-row');
    if (slot.isRow() || slot.depth === 'cell') return slot.string();
  }
  return kind === 'number' ? formatDouble(slot.number()) : formatDate(slot.date(), pattern);
}

function displayVariable({ part2, part3 }: Call, engine: Engine): void {
  const found = Slot.find(part2, engine);
  if (!found) return;
  const { variable } = found;
  if (isArrayVariable(variable) && found.depth === 'single') return;
  const slot = isArrayVariable(variable)
    ? found
    : new Slot(variable, { name: variable.name, row: NO_INDEX, column: NO_INDEX }, engine);
  const text = displayText(slot, part3, engine);
  if (text !== undefined) engine.print(text);
}

function requireInt32(value: number): number {
  const whole = Math.trunc(value);
  return whole === (whole | 0) ? whole | 0 : fail(`${formatDouble(value)} does not fit a 32-bit integer`);
}

function truncated(value: number, engine: Engine): number {
  if (Math.abs(value % 1) >= 0.5) engine.quirk('integer-truncates');
  return requireInt32(value);
}

function setRandomly({ part2 }: Call, engine: Engine): void {
  const slot = Slot.find(part2, engine);
  if (!slot) return;
  const low = truncated(limitOf(slot.variable.min, engine), engine);
  // The 32-bit sum wraps round, as it does in RAGS.
  const above = (truncated(limitOf(slot.variable.max, engine), engine) + 1) | 0;
  if (above < low) fail(`the limits of variable "${slot.variable.name}" are the wrong way round`);
  slot.set(low + engine.random(above - low));
}

function combineNumbers(target: Slot, operation: string, source: number, engine: Engine): void {
  const operate = NUMBER_OPERATIONS.get(operation);
  if (target.depth === 'cell' && (operate || target.variable.enforceLimits)) engine.quirk('variable-into-number-cell');
  const asInteger =
    target.depth === 'cell' ? operation === 'Equals' : target.depth === 'single' && operation === 'Divide';
  if (asInteger && !Number.isInteger(source)) engine.quirk('variable-operand-loses-fraction');
  const operand = asInteger ? truncated(source, engine) : source;
  if (operate) target.set(operate(target.number(), operand));
  else if (operation === 'Equals') target.set(operand);
  enforceLimits(target, engine);
}

function setWithVariable({ part2, part3, part4 }: Call, engine: Engine): void {
  const from = Slot.find(part4, engine) ?? fail(`there is no variable "${part4}"`);
  const source = from.depth === 'cell' ? toInt32(from.string()) : from.number();
  requireInt32(source);
  const target = Slot.find(part2, engine);
  if (!target) return;
  const kind = valueKindOf(target.variable);
  if (kind === 'number') combineNumbers(target, part3, source, engine);
  else if (kind !== 'date') engine.quirk('variable-copy-ignores-strings');
  else if (DATE_OPERATIONS.has(part3)) changeDate(target, part3, () => truncated(source, engine), engine);
  else if (part3 === 'Equals')
    target.set(target.depth === 'cell' ? truncated(source, engine) : fail('a date cannot be set from a variable'));
}

function pickFromGroup(kind: Grouped): CommandHandler {
  return ({ part2, part3 }, engine) => {
    const { world } = engine;
    const variable = world.variableNamed(part2);
    const slot = engine.dialect.randomGroupTakesIndices ? Slot.find(part2, engine) : undefined;
    if (!slot && !variable) return;
    const { groups, members } = groupingOf(kind, engine);
    const family = groupFamily(groups, part3, (name) => name.toLowerCase());
    const candidates = findNamed(groups, part3)
      ? members.filter((member) => family.has(member.group.toLowerCase()))
      : [];
    const name = candidates[engine.random(candidates.length)]?.name ?? '';
    if (slot) slot.set(name);
    else if (variable) world.set(variable, 'string', name);
  };
}

export const VARIABLE_COMMANDS = {
  CT_DISPLAYVARIABLE: displayVariable,
  CT_ITEM_GETRANDOMGROUP: pickFromGroup('items'),
  CT_MM_GETRANDOMGROUP: pickFromGroup('media'),
  CT_VARIABLE_SET_RANDOMLY: setRandomly,
  CT_VARIABLE_SET_WITH_VARIABLE: setWithVariable,
} as const satisfies CommandFamily;
