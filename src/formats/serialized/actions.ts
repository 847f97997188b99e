import {
  type Action,
  type Check,
  type Command,
  type Condition,
  type InputStyle,
  MAX_CONDITION_DEPTH,
  type Step,
} from '../../model/action.ts';
import { DEFAULT_ACTION, DEFAULT_CHECK, DEFAULT_COMMAND, DEFAULT_INPUT_STYLE } from '../../model/defaults.ts';
import { INPUT_TYPES, JOINERS } from '../../model/enums.ts';
import { checkTypeOf, commandTypeOf } from '../../model/step-types.ts';
import { damaged, pastLimit, StreamError } from '../nrbf/limits.ts';
import { StoredObject } from '../nrbf/values.ts';
import type { Members } from './members.ts';
import { colorText, fontText } from './system-classes.ts';

const NO_OVERLAY: InputStyle = { ...DEFAULT_INPUT_STYLE, overlay: false };

/** The conditions around the one being read. */
type Enclosing = Set<StoredObject>;

function readStyle(owner: Members): InputStyle {
  const style = owner.object('EnhancedInputData');
  if (!style) return DEFAULT_INPUT_STYLE;
  // RAGS then reads nothing else, not even AllowCancel, which it does read from a database.
  if (!style.flag('UseEnhancedGraphics', true)) return NO_OVERLAY;
  const background = style.object('BackgroundColor');
  const text = style.object('TextColor');
  const font = style.object('TextFont');
  return {
    overlay: true,
    allowCancel: style.flag('AllowCancel', true),
    newImage: style.text('NewImage'),
    backgroundColor: background ? colorText(background) : DEFAULT_INPUT_STYLE.backgroundColor,
    textColor: text ? colorText(text) : DEFAULT_INPUT_STYLE.textColor,
    imageName: style.text('Imagename'),
    textFont: font ? fontText(font) : DEFAULT_INPUT_STYLE.textFont,
  };
}

/** The earliest files number their commands and checks, by a list that is lost. */
function readTypeName(step: Members, member: string, missing: string): string {
  const stored = step.stored.get(member);
  if (typeof stored === 'number' || stored instanceof StoredObject) {
    throw new StreamError(
      'is too old to be played reliably, since the earliest RAGS numbered its commands in a way that is lost; ' +
        'look for a later edition of the game.',
    );
  }
  return step.text(member, missing);
}

function readCommand(command: Members): Command {
  const type = readTypeName(command, 'cmdtype', DEFAULT_COMMAND.type);
  return {
    kind: 'command',
    type: commandTypeOf(type) ?? type,
    part2: command.text('CommandPart2'),
    part3: command.text('CommandPart3'),
    part4: command.text('CommandPart4'),
    text: command.text('CommandText'),
    choices: command.texts('CustomChoices'),
    style: readStyle(command),
  };
}

function readCheck(check: Members): Check {
  return {
    type: checkTypeOf(readTypeName(check, 'CondType', DEFAULT_CHECK.type)) ?? 'CT_Uninitialized',
    joiner: check.member('CkType', JOINERS),
    step2: check.text('ConditionStep2'),
    // Old versions spelled it "Less Then". RAGS corrects the word whatever the field means.
    step3: check.text('ConditionStep3').replaceAll('Then', 'Than'),
    step4: check.text('ConditionStep4'),
  };
}

function readChecks(condition: Members): Check[] {
  const isOwnCheck = !condition.has('Checks') && condition.has('CondType');
  return (isOwnCheck ? [condition] : condition.objects('Checks')).map(readCheck);
}

function readCondition(condition: Members, enclosing: Enclosing): Condition {
  if (enclosing.has(condition.stored)) throw damaged('a condition contains itself');
  if (enclosing.size === MAX_CONDITION_DEPTH) throw pastLimit(MAX_CONDITION_DEPTH, 'levels of conditions');
  enclosing.add(condition.stored);
  const pass = readSteps(condition, 'PassCommands', enclosing);
  const fail = readSteps(condition, 'FailCommands', enclosing);
  enclosing.delete(condition.stored);
  return { kind: 'condition', name: condition.text('conditionname'), checks: readChecks(condition), pass, fail };
}

function readSteps(owner: Members, list: string, enclosing: Enclosing): Step[] {
  return owner.objects(list).map((step) => {
    if (step.className === 'Rags.Condition') return readCondition(step, enclosing);
    if (step.className === 'Rags.Command') return readCommand(step);
    throw damaged(`${list} holds something that is no command or condition`);
  });
}

/** The body is read at once, so that a damaged or too old game is refused before play starts. */
export function readAction(action: Members): Action {
  const enclosing: Enclosing = new Set();
  const body = {
    conditions: action.objects('Conditions').map((condition) => readCondition(condition, enclosing)),
    pass: readSteps(action, 'PassCommands', enclosing),
    fail: readSteps(action, 'FailCommands', enclosing),
  };
  return {
    name: action.text('name', DEFAULT_ACTION.name),
    overrideName: action.text('nameoverride'),
    parent: action.text('actionparent', DEFAULT_ACTION.parent),
    active: action.flag('bActive', DEFAULT_ACTION.active),
    failOnFirst: action.flag('bConditionFailOnFirst', DEFAULT_ACTION.failOnFirst),
    inputType: action.member('InputType', INPUT_TYPES),
    title: action.text('CustomChoiceTitle', 'Please make a selection:'),
    choices: action.texts('CustomChoices'),
    style: readStyle(action),
    body: () => body,
  };
}
