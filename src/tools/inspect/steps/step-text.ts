import { isLoop } from '../../../conditions/table.ts';
import type { Action, Check, Command, Condition, Step } from '../../../model/action.ts';
import type { World } from '../../../model/world/world.ts';
import { quote } from '../syntax.ts';
import { showName } from './mention.ts';
import { fieldsOfStep, readOperands, type ReadOperand } from './phrase.ts';
import { phraseOf } from './phrases.ts';

const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Equals: '=',
    'Not Equals': '!=',
    'Greater Than': '>',
    'Greater Than or Equals': '>=',
    'Less Than': '<',
    'Less Than or Equals': '<=',
    Add: '+=',
    Subtract: '-=',
    Multiply: '*=',
    Divide: '/=',
  }),
);

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;

function withNames(text: string, world: World): string {
  return text.replace(UUID, (id) => (world.roomWithId(id) ?? world.itemWithId(id))?.name ?? id);
}

function operandText(operand: ReadOperand, world: World): string {
  const { text } = operand;
  if (operand.holds === 'names') {
    // What a macro will name is not known, so such an operand stays as it was written.
    const { mentions, shown } = operand.reading;
    const isBuilt = text.includes('[') && mentions.some(({ found }) => !found);
    return isBuilt ? quote(withNames(text, world)) : shown;
  }
  if (operand.holds === 'word') return SYMBOLS.get(text) ?? (/^[a-z][\w &]*\w$/i.test(text) ? text : quote(text));
  return operand.holds === 'value' && /^-?\d+(\.\d+)?$/.test(text) ? text : quote(withNames(text, world));
}

function phraseText(step: Command | Check, action: Action, world: World): string {
  const fields = fieldsOfStep(step);
  const phrase = phraseOf(step, action);
  if (!phrase) return `unknown ${showName(step.type)}(${fields.map(quote).join(', ')})`;
  const operands = readOperands(phrase, fields, world);
  const texts = operands.map((operand) => operandText(operand, world));
  // A string variable is set whatever the operation says, and the editor leaves it blank.
  if (operands[2]?.field === 3) texts[1] = '=';
  if (step.type === 'CT_DISPLAYVARIABLE' && fields[1] === '') texts[1] = '';
  return phrase.words
    .map((words, index) => words + (texts[index] ?? ''))
    .join('')
    .trimEnd();
}

function checksText({ checks }: Condition, action: Action, world: World): string {
  const joinerText = ({ joiner }: Check): string =>
    joiner === 'And' || joiner === 'Or' ? joiner.toLowerCase() : 'or rather';
  const texts = checks.map(
    (check, index) => (index > 0 ? `${joinerText(check)} ` : '') + phraseText(check, action, world),
  );
  return texts.join(' ') || 'true';
}

export function choicesText(choices: readonly string[]): string {
  return choices.length > 0 ? ` from ${choices.map(quote).join(', ')}` : '';
}

/** One step as a line of pseudo-code. */
export function stepText(step: Step, action: Action, world: World): string {
  if (step.kind === 'command') {
    return phraseText(step, action, world) + (step.part2 === 'Custom' ? choicesText(step.choices) : '');
  }
  return (isLoop(step) ? '' : 'if ') + checksText(step, action, world);
}
