import { formatBoolean } from '../../dotnet/booleans.ts';
import type { Action, ActionBody, Check, Command, Step } from '../../model/action.ts';
import { branch, leaf, list, type XmlElement } from './element.ts';

function questionElements({ choices, style }: Action | Command): XmlElement[] {
  return [
    ...list(
      'CustomChoices',
      choices.map((choice) => branch('CustomChoice', [leaf('Name', choice)])),
    ),
    branch('EnhancedInputData', [
      leaf('BackgroundColor', style.backgroundColor),
      leaf('TextColor', style.textColor),
      leaf('Imagename', style.imageName),
      leaf('UseEnhancedGraphics', formatBoolean(style.overlay)),
      leaf('AllowCancel', formatBoolean(style.allowCancel)),
      leaf('NewImage', style.newImage),
      leaf('TextFont', style.textFont),
    ]),
  ];
}

function checkElement(check: Check): XmlElement {
  return branch('Check', [
    leaf('CondType', check.type),
    leaf('CkType', check.joiner),
    leaf('Step2', check.step2),
    leaf('Step3', check.step3),
    leaf('Step4', check.step4),
  ]);
}

function outcomeElements({ pass, fail }: Omit<ActionBody, 'conditions'>): XmlElement[] {
  return [...list('PassCommands', pass.map(stepElement)), ...list('FailCommands', fail.map(stepElement))];
}

function stepElement(step: Step): XmlElement {
  if (step.kind === 'condition') {
    const checks = list('Checks', step.checks.map(checkElement));
    return branch('Condition', [leaf('Name', step.name), ...checks, ...outcomeElements(step)]);
  }
  return branch('Command', [
    leaf('CmdType', step.type),
    leaf('CommandText', step.text),
    leaf('Part2', step.part2),
    leaf('Part3', step.part3),
    leaf('Part4', step.part4),
    ...questionElements(step),
  ]);
}

/** The `Action` element with everything that RAGS writes, in RAGS's order. */
export function actionElement(action: Action): XmlElement {
  const body = action.body();
  return branch('Action', [
    leaf('Name', action.name),
    leaf('OverrideName', action.overrideName),
    leaf('actionparent', action.parent),
    leaf('Active', formatBoolean(action.active)),
    leaf('FailOnFirst', formatBoolean(action.failOnFirst)),
    leaf('InputType', action.inputType),
    leaf('CustomChoiceTitle', action.title),
    ...questionElements(action),
    ...list('Conditions', body.conditions.map(stepElement)),
    ...outcomeElements(body),
  ]);
}
