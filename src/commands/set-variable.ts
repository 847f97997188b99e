import { MIN_DATE } from '../dotnet/date-time.ts';
import { parseDouble, toDouble, toInt32 } from '../dotnet/numbers.ts';
import { parseDate } from '../dotnet/parse-date.ts';
import type { ArrayRow, Variable } from '../model/game.ts';
import type { ScriptValue } from '../model/host.ts';
import { isBlank } from '../model/names.ts';
import { valueKindOf } from '../model/variables.ts';
import { DATE_COST, dateOperand } from '../operands/dates.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { Slot } from '../operands/slot.ts';
import type { Task } from '../operands/task.ts';
import { replaceMacros } from '../text/replace.ts';
import { DATE_OPERATIONS, enforceLimits, NUMBER_OPERATIONS } from './arithmetic.ts';
import type { Call, CommandFamily } from './call.ts';

const ARRAY_PREFIX = 'Array:';

interface Target {
  readonly slot: Slot;
  readonly wholeArray: boolean;
}

function findTarget(operand: string, engine: Engine): Target | undefined {
  const wholeArray = operand.includes(ARRAY_PREFIX);
  if (wholeArray && !operand.startsWith(ARRAY_PREFIX)) engine.quirk('array-prefix-anywhere');
  const slot = Slot.find(wholeArray ? operand.slice(ARRAY_PREFIX.length) : operand, engine);
  return slot && { slot, wholeArray };
}

function setNumber(slot: Slot, operation: string, text: string, engine: Engine): void {
  const operate = NUMBER_OPERATIONS.get(operation);
  if (operate) slot.set(operate(slot.number(), toDouble(text)));
  else if (operation === 'Equals') {
    if (slot.depth === 'cell' && parseDouble(text) === undefined) engine.quirk('bad-number-into-cell');
    const value = toDouble(text);
    const replacesRow = slot.isRow();
    slot.set(value, text);
    if (replacesRow && slot.variable.enforceLimits)
      fail(`a whole row of variable "${slot.variable.name}" has no limits`);
  }
  enforceLimits(slot, engine);
}

export function changeDate(slot: Slot, operation: string, amount: () => number, engine: Engine): void {
  const operate = DATE_OPERATIONS.get(operation);
  if (!operate) return;
  engine.spend(DATE_COST / 4);
  if (slot.depth !== 'single') engine.quirk('date-cell-arithmetic');
  slot.set(operate(slot.date(), amount()));
}

function arrayElement({ text, elements }: ScriptValue, variable: Variable, engine: Engine): ArrayRow {
  if (elements) return elements.map((cell) => cell.text);
  const kind = valueKindOf(variable);
  if (kind === 'date') return parseDate(text, engine.now()) ?? MIN_DATE;
  if (kind !== 'number') return text;
  const number = parseDouble(text);
  if (number === undefined) engine.quirk('script-array-bad-number');
  return number ?? -1;
}

function setArray(variable: Variable, { elements = [] }: ScriptValue, engine: Engine): void {
  const kept = elements.filter((element) => element.elements?.length !== 0);
  if (kept.some((element, index) => element !== elements[index])) engine.quirk('script-array-empty-row');
  engine.spend(kept.length * (valueKindOf(variable) === 'date' ? DATE_COST : 1));
  engine.world.set(
    variable,
    'array',
    kept.map((element) => arrayElement(element, variable, engine)),
  );
}

function assign({ slot, wholeArray }: Target, operation: string, value: ScriptValue, engine: Engine): void {
  const kind = valueKindOf(slot.variable);
  if (kind === undefined) return;
  if (wholeArray && (kind === 'string' || operation === 'Equals')) setArray(slot.variable, value, engine);
  else if (kind === 'string') slot.set(value.text);
  else if (kind === 'number') setNumber(slot, operation, value.text, engine);
  else if (operation === 'Equals') slot.set(dateOperand(value.text, engine), value.text);
  else changeDate(slot, operation, () => toInt32(value.text), engine);
}

function takesText({ slot }: Target): boolean {
  return valueKindOf(slot.variable) === 'string';
}

function setVariable({ part2, part3, part4, text }: Call, engine: Engine): void {
  const target = findTarget(part2, engine);
  if (!target) return;
  const operand = replaceMacros(part4, engine);
  assign(target, part3, { text: takesText(target) ? replaceMacros(text, engine) : operand }, engine);
}

function* setVariableByScript({ part2, part3, part4, text }: Call, engine: Engine): Task {
  const target = findTarget(part2, engine);
  if (!target) return;
  const code = replaceMacros(part4, engine);
  // A string variable's `Part4` is evaluated too, and its result thrown away.
  if (takesText(target) && !isBlank(code)) yield* engine.evaluate(code);
  assign(target, part3, yield* engine.evaluate(takesText(target) ? replaceMacros(text, engine) : code), engine);
}

export const SET_VARIABLE_COMMANDS = {
  CT_SETVARIABLE: setVariable,
  CT_VARIABLE_SET_JAVASCRIPT: setVariableByScript,
} as const satisfies CommandFamily;
