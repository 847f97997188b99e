import { parseDouble, toDouble } from '../dotnet/numbers.ts';
import type { InputType } from '../model/enums.ts';
import type { Engine, Question } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { Slot } from '../operands/slot.ts';
import type { Task } from '../operands/task.ts';
import { replaceMacros } from '../text/replace.ts';
import { enforceLimits } from './arithmetic.ts';
import type { Call, CommandFamily, Flow } from './call.ts';

const NUMBER_INPUTS: ReadonlyMap<string, InputType> = new Map([
  ['Text', 'Text'],
  ['Custom', 'Custom'],
]);
const TEXT_INPUTS: ReadonlyMap<string, InputType> = new Map([
  ...NUMBER_INPUTS,
  ['Characters', 'Character'],
  ['Characters And Objects', 'ObjectOrCharacter'],
  ['Objects', 'Object'],
  ['Inventory', 'Inventory'],
]);

function questionOf({ part2, part4, command }: Call, asker: Question['asker'], engine: Engine): Question {
  const inputType = (asker === 'number command' ? NUMBER_INPUTS : TEXT_INPUTS).get(part2) ?? 'None';
  return { asker, inputType, title: replaceMacros(part4, engine), choices: command.choices, style: command.style };
}

function cancelled(engine: Engine): Flow {
  engine.quirk('cancelled-input-aborts-list');
  return 'abort';
}

function* askForText(call: Call, engine: Engine): Task<Flow> {
  const question = questionOf(call, 'text command', engine);
  const answer = yield* engine.ask(question);
  if (answer.kind === 'cancelled') return cancelled(engine);
  if (question.inputType === 'None') return;
  if (answer.kind === 'nothing') fail('nothing was chosen');
  const slot = Slot.find(call.part3, engine);
  if (!slot) return;
  if (question.inputType !== 'Text') engine.world.set(slot.variable, 'string', '');
  if (question.inputType === 'Text' || answer.value !== '') slot.set(answer.value);
}

function storeNumber(operand: string, text: string, engine: Engine): void {
  const slot = Slot.find(operand, engine);
  if (!slot) return;
  const number = toDouble(text);
  slot.set(slot.depth === 'single' ? number : text);
  if (slot.depth === 'element') engine.quirk('text-in-number-array');
  enforceLimits(slot, engine, number);
}

function* askForNumber(call: Call, engine: Engine): Task<Flow> {
  const question = questionOf(call, 'number command', engine);
  const isChoice = question.inputType === 'Custom';
  for (;;) {
    const answer = yield* engine.ask(question);
    if (answer.kind === 'cancelled') return cancelled(engine);
    if (question.inputType === 'None' || (isChoice && !engine.dialect.storesNumericChoice)) return;
    if (answer.kind === 'nothing') fail('nothing was chosen');
    // This dialog tests its hidden, empty text box instead of the choice.
    const unanswerable = isChoice && engine.world.game.settings.hideMainPicture;
    if (unanswerable) engine.quirk('numeric-choice-never-accepted');
    else if (!answer.inDialog || parseDouble(answer.value) !== undefined)
      return storeNumber(call.part3, answer.value, engine);
    engine.emit({ type: 'message', text: 'Sorry, you must enter a valid number.' });
  }
}

export const INPUT_COMMANDS = {
  CT_SETVARIABLEBYINPUT: askForText,
  CT_SETVARIABLE_NUMERIC_BYINPUT: askForNumber,
} as const satisfies CommandFamily;
