import type { Check, Command } from '../../model/action.ts';
import type { QuirkId } from '../../model/quirks/index.ts';
import type { ActionScope } from '../../operands/engine.ts';
import { fieldsOfStep, readOperands, type ReadOperand } from '../inspect/steps/phrase.ts';
import { phraseOf } from '../inspect/steps/phrases.ts';
import type { Visit } from '../inspect/steps/walk.ts';
import { quote } from '../inspect/syntax.ts';
import { mentionFaults, outcomeFaults } from './faults.ts';
import type { Fault } from './finding.ts';
import { questionFaults } from './head-faults.ts';
import { UNKNOWN } from './macros.ts';
import type { Survey } from './survey.ts';
import { scriptFaults, textFaults } from './text-faults.ts';

/** These turn on where things are at the moment, so a rehearsal says nothing about them. */
const QUIRKS_OF_THE_MOMENT: readonly QuirkId[] = [
  'character-leaves-to-stay',
  'character-move-repeats-room',
  'inline-picture-of-other-room',
  'move-to-character-here',
  'move-to-item-reenters',
  'too-heavy-aborts-list',
];

/** These throw for want of a picture that another command may have set by then. */
const SHOWS_A_CHANGING_PICTURE = ['CT_CHAR_DISPLAYPORT', 'CT_DISPLAYROOMPICTURE'];

function canRehearse(step: Command | Check, operands: readonly ReadOperand[], survey: Survey): boolean {
  const dependsOnPlay = (operand: ReadOperand): boolean =>
    operand.holds === 'names'
      ? operand.text.includes(UNKNOWN) ||
        operand.reading.mentions.some((mention) =>
          mention.found ? operand.text.includes('(') && survey.mayBeRefilled(mention) : survey.mayBeGiven(mention.name),
        )
      : (operand.holds === 'word' || operand.holds === 'value') && operand.text.includes(UNKNOWN);
  return !SHOWS_A_CHANGING_PICTURE.includes(step.type) && !operands.some(dependsOnPlay);
}

function partFaults(step: Command | Check, visit: Visit, scope: ActionScope, survey: Survey): Fault[] {
  const phrase = phraseOf(step, scope.action);
  if (!phrase) {
    const message = `RAGS has no ${'kind' in step ? 'command' : 'check'} ${quote(step.type)}.`;
    return [{ severity: 'error', rule: 'unknown-type', message }];
  }
  const fields = fieldsOfStep(step);
  const masked = fields.map((field) => survey.mask(field).text);
  const operands = readOperands(phrase, masked, survey.world);
  const faults = operands.flatMap((operand) => operandFaults(operand, fields[operand.field] ?? '', visit, survey));
  faults.push(...unusedFieldFaults(fields, operands, survey));
  if (!canRehearse(step, operands, survey)) return faults;
  const { thrown, quirks } = survey.rehearsal.step(step, masked, scope);
  const matters = (quirk: QuirkId): boolean =>
    quirk === 'reset-timer-aborts-list' ? visit.following > 0 : !QUIRKS_OF_THE_MOMENT.includes(quirk);
  return [...faults, ...outcomeFaults({ thrown, quirks: quirks.filter(matters) })];
}

/** RAGS replaces the macros of every field, so one that the step never uses can still throw. */
function unusedFieldFaults(fields: readonly string[], operands: readonly ReadOperand[], survey: Survey): Fault[] {
  const unused = fields.filter(
    (_, index) => !operands.some(({ field, holds }) => field === index && holds !== 'remark'),
  );
  return unused.flatMap((text) => textFaults(text, survey)).filter(({ rule }) => rule === 'throws');
}

function operandFaults(operand: ReadOperand, written: string, { inLoop }: Visit, survey: Survey): Fault[] {
  if (operand.holds === 'remark') return [];
  const faults = textFaults(written, survey, { printed: operand.holds === 'printed', inLoop });
  if (operand.holds === 'script') return [...faults, ...scriptFaults(written, survey)];
  if (operand.holds !== 'names') return faults;
  // A macro can supply separators too, so a part that looks blank may not be.
  const mentions = operand.reading.mentions.filter(({ name }) => name !== '' || !operand.text.includes(UNKNOWN));
  return [...faults, ...mentionFaults(mentions, survey)];
}

/** The faults of a command, or of a condition's own checks. */
export function stepFaults(visit: Visit, scope: ActionScope, survey: Survey): Fault[] {
  const { step } = visit;
  if (step.kind === 'condition') return step.checks.flatMap((check) => partFaults(check, visit, scope, survey));
  const asks = step.type.endsWith('BYINPUT') && step.part2 !== 'Text';
  return [...partFaults(step, visit, scope, survey), ...(asks ? questionFaults(step, survey) : [])];
}
