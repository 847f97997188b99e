import type { Action } from '../../model/action.ts';
import { INPUT_TYPES } from '../../model/enums.ts';
import type { ActionOwner } from '../../model/world/origin.ts';
import { media } from '../inspect/steps/things.ts';
import { quote } from '../inspect/syntax.ts';
import { mentionFaults, quirkFault } from './faults.ts';
import type { Fault } from './finding.ts';
import type { Survey } from './survey.ts';
import { textFaults } from './text-faults.ts';

/** The faults of the choices and the picture that an action's or a command's question has. */
export function questionFaults({ choices, style }: Pick<Action, 'choices' | 'style'>, survey: Survey): Fault[] {
  const faults = choices.flatMap((choice) => textFaults(choice, survey));
  if (!style.overlay || !survey.dialect.overlayPrompts || survey.world.game.settings.hideMainPicture) return faults;
  if (choices.some((choice) => choice.toLowerCase() === 'cancel')) faults.push(quirkFault('choice-named-cancel'));
  return [...faults, ...mentionFaults(media(survey.mask(style.newImage).text, survey.world).mentions, survey)];
}

function parentFaults(owner: ActionOwner, { name, parent }: Action): Fault[] {
  if (parent === 'None' || name.startsWith('<<') || owner.actions().some((other) => other.name === parent)) return [];
  const message = `It is on no menu, because it is filed under ${quote(parent)} and there is no such action.`;
  return [{ severity: 'warning', rule: 'missing-action', message }];
}

/** The faults of an action outside its steps. */
export function headFaults(owner: ActionOwner, action: Action, survey: Survey): Fault[] {
  const { inputType, overrideName, title } = action;
  const faults = [...parentFaults(owner, action), ...textFaults(overrideName, survey)];
  if (!INPUT_TYPES.some((known) => known === inputType)) {
    faults.push({ severity: 'error', rule: 'unknown-type', message: `RAGS has no input type ${inputType}.` });
  }
  if (inputType !== 'None') faults.push(...textFaults(title, survey));
  return inputType === 'None' || inputType === 'Text' ? faults : [...faults, ...questionFaults(action, survey)];
}
