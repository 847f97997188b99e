import { parseBoolean } from '../../dotnet/booleans.ts';
import type { Action, ActionBody, Check, Command, Condition, InputStyle, Step } from '../../model/action.ts';
import { MAX_CONDITION_DEPTH } from '../../model/action.ts';
import { DEFAULT_ACTION, DEFAULT_CHECK, DEFAULT_COMMAND, DEFAULT_INPUT_STYLE } from '../../model/defaults.ts';
import { INPUT_TYPES, JOINERS, type Member, parseMember } from '../../model/enums.ts';
import { checkTypeOf, commandTypeOf } from '../../model/step-types.ts';
import { childNamed, type XmlElement } from './element.ts';

export interface ActionReading {
  /** Which RAGS's numbering a command given by number follows. */
  readonly numbering: 2 | 3;
  /** Throws. `problem` continues a sentence whose subject is the action, such as `nests deeper than…`. */
  refuse(element: XmlElement, problem: string): never;
}

const NONE: readonly never[] = [];
const STYLE_FIELDS = Object.keys(DEFAULT_INPUT_STYLE) as (keyof InputStyle)[];

function textIn(element: XmlElement, name: string, fallback = ''): string {
  return childNamed(element, name)?.text ?? fallback;
}

/** Every flag of an action is true unless it says otherwise. */
function flagIn(element: XmlElement, name: string, reading: ActionReading): boolean {
  const child = childNamed(element, name);
  if (!child) return true;
  return parseBoolean(child.text) ?? reading.refuse(child, `has a value of ${name} that is neither True nor False`);
}

/** An unknown name is kept as written. It then behaves like a number that has no member. */
function memberIn<Names extends readonly string[]>(element: XmlElement, name: string, names: Names): Member<Names> {
  const text = textIn(element, name, '0');
  return parseMember(names, text, true) ?? (text as Member<Names>);
}

function listIn<Entry>(element: XmlElement, name: string, read: (child: XmlElement) => Entry): readonly Entry[] {
  return childNamed(element, name)?.children.map(read) ?? NONE;
}

function choicesIn(element: XmlElement): readonly string[] {
  return listIn(element, 'CustomChoices', (choice) => choice.text);
}

function styleIn(owner: XmlElement, reading: ActionReading): InputStyle {
  const element = childNamed(owner, 'EnhancedInputData');
  if (!element) return DEFAULT_INPUT_STYLE;
  const style: InputStyle = {
    overlay: flagIn(element, 'UseEnhancedGraphics', reading),
    allowCancel: flagIn(element, 'AllowCancel', reading),
    newImage: textIn(element, 'NewImage'),
    backgroundColor: textIn(element, 'BackgroundColor', DEFAULT_INPUT_STYLE.backgroundColor),
    textColor: textIn(element, 'TextColor', DEFAULT_INPUT_STYLE.textColor),
    imageName: textIn(element, 'Imagename'),
    textFont: textIn(element, 'TextFont', DEFAULT_INPUT_STYLE.textFont),
  };
  // Every command has one and nearly all are alike, so they share an object.
  return STYLE_FIELDS.every((field) => style[field] === DEFAULT_INPUT_STYLE[field]) ? DEFAULT_INPUT_STYLE : style;
}

function commandOf(element: XmlElement, reading: ActionReading): Command {
  const type = textIn(element, 'CmdType', DEFAULT_COMMAND.type);
  return {
    kind: 'command',
    type: commandTypeOf(type, reading.numbering) ?? type,
    part2: textIn(element, 'Part2'),
    part3: textIn(element, 'Part3'),
    part4: textIn(element, 'Part4'),
    text: textIn(element, 'CommandText'),
    choices: choicesIn(element),
    style: styleIn(element, reading),
  };
}

function checkOf(element: XmlElement): Check {
  const type = textIn(element, 'CondType', DEFAULT_CHECK.type);
  return {
    type: checkTypeOf(type) ?? type,
    joiner: memberIn(element, 'CkType', JOINERS),
    step2: textIn(element, 'Step2'),
    step3: textIn(element, 'Step3'),
    step4: textIn(element, 'Step4'),
  };
}

function conditionOf(element: XmlElement, depth: number, reading: ActionReading): Condition {
  if (depth > MAX_CONDITION_DEPTH) {
    reading.refuse(element, `nests deeper than the limit of ${MAX_CONDITION_DEPTH} conditions`);
  }
  return {
    kind: 'condition',
    name: textIn(element, 'Name'),
    checks: listIn(element, 'Checks', checkOf),
    pass: stepsIn(element, 'PassCommands', depth, reading),
    fail: stepsIn(element, 'FailCommands', depth, reading),
  };
}

function stepsIn(element: XmlElement, name: string, depth: number, reading: ActionReading): readonly Step[] {
  return listIn(element, name, (child) =>
    child.name.toLowerCase() === 'condition' ? conditionOf(child, depth + 1, reading) : commandOf(child, reading),
  );
}

/** What a menu needs of an `Action` element. */
export function actionHeadOf(element: XmlElement, reading: ActionReading): Omit<Action, 'body'> {
  return {
    name: textIn(element, 'Name', DEFAULT_ACTION.name),
    overrideName: textIn(element, 'OverrideName'),
    parent: textIn(element, 'actionparent', DEFAULT_ACTION.parent),
    active: flagIn(element, 'Active', reading),
    failOnFirst: flagIn(element, 'FailOnFirst', reading),
    inputType: memberIn(element, 'InputType', INPUT_TYPES),
    title: textIn(element, 'CustomChoiceTitle'),
    choices: choicesIn(element),
    style: styleIn(element, reading),
  };
}

/** What running an `Action` element needs. */
export function actionBodyOf(element: XmlElement, reading: ActionReading): ActionBody {
  return {
    conditions: listIn(element, 'Conditions', (child) => conditionOf(child, 1, reading)),
    pass: stepsIn(element, 'PassCommands', 0, reading),
    fail: stepsIn(element, 'FailCommands', 0, reading),
  };
}
