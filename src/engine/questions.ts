import { parseInt32 } from '../dotnet/numbers.ts';
import type { Action } from '../model/action.ts';
import { DEFAULT_INPUT_STYLE } from '../model/defaults.ts';
import type { ChoicePrompt } from '../model/port.ts';
import type { Answer, Question } from '../operands/engine.ts';
import { findPicture, showMain } from '../operands/pictures.ts';
import type { Task } from '../operands/task.ts';
import { replaceMacros } from '../text/replace.ts';
import { choicesFor } from './choices.ts';
import { prompt } from './driver.ts';
import { LINE_END, writeToLog } from './log.ts';
import type { Runtime } from './runtime.ts';

const CANCELLED: Answer = { kind: 'cancelled' };

const ACTION_DIALOG_TITLES: Readonly<Partial<Record<string, string>>> = {
  Text: 'Please enter your text here:',
  Character: 'Please select a character:',
  Object: 'Please select an object:',
  Inventory: 'Please select an object:',
  ObjectOrCharacter: 'Please select an object:',
};

function titleOf({ title, asker, inputType }: Question, overlay: boolean): string {
  if (title !== '') return title;
  if (overlay)
    return asker === 'text command' && inputType !== 'Custom' ? 'Please make a selection' : 'Please make a selection:';
  return asker === 'action' ? (ACTION_DIALOG_TITLES[inputType] ?? '') : '';
}

function dialogCancels({ asker, style }: Question): boolean {
  return asker === 'action' || (asker === 'number command' && style.allowCancel);
}

/** RAGS understands only a signed decimal ARGB, and takes 0 for "not set". */
function cssColor(stored: string, fallback: string): string {
  const argb = ((parseInt32(stored) ?? 0) || Number(fallback)) >>> 0;
  const hex = argb.toString(16).padStart(8, '0');
  return `#${hex.slice(2)}${hex.slice(0, 2)}`;
}

function overlayColors({ style }: Question): ChoicePrompt['overlay'] {
  return {
    background: cssColor(style.backgroundColor, DEFAULT_INPUT_STYLE.backgroundColor),
    color: cssColor(style.textColor, DEFAULT_INPUT_STYLE.textColor),
  };
}

function* askToChoose(question: Question, runtime: Runtime): Task<Answer> {
  const { style } = question;
  const overlay = style.overlay && runtime.dialect.overlayPrompts && !runtime.world.game.settings.hideMainPicture;
  const picture = overlay && findPicture(style.newImage, runtime);
  if (picture) showMain(picture, runtime);
  const choices = choicesFor(question, overlay, runtime);
  const reply = yield* prompt({
    type: 'choice',
    title: titleOf(question, overlay),
    choices: choices.map((choice) => choice.label),
    cancellable: overlay ? style.allowCancel || choices.length === 0 : dialogCancels(question),
    ...(choices.some((choice) => choice.color) && { colors: choices.map((choice) => choice.color ?? null) }),
    ...(overlay && { overlay: overlayColors(question) }),
  });
  if (reply.type !== 'answer') return CANCELLED;
  const chosen = choices[reply.id ?? 0];
  if (!chosen) return { kind: 'nothing' };
  if (!overlay || chosen.label.toLowerCase() !== 'cancel')
    return { kind: 'value', value: chosen.value, inDialog: !overlay };
  runtime.quirk('choice-named-cancel');
  return CANCELLED;
}

export function* ask(question: Question, runtime: Runtime): Task<Answer> {
  if (question.inputType !== 'Text') return yield* askToChoose(question, runtime);
  const reply = yield* prompt({ type: 'text', title: titleOf(question, false), cancellable: dialogCancels(question) });
  return reply.type === 'answer' ? { kind: 'value', value: reply.text, inDialog: true } : CANCELLED;
}

/** Asks an action's own question, and echoes the answer. Undefined if it is cancelled. */
export function* askForAction(
  { inputType, title, choices, style }: Action,
  runtime: Runtime,
): Task<string | undefined> {
  const { world } = runtime;
  const answer = yield* ask(
    { asker: 'action', inputType, title: replaceMacros(title, runtime), choices, style },
    runtime,
  );
  if (answer.kind === 'cancelled') return undefined;
  const value = answer.kind === 'value' ? answer.value : '';
  world.set(world.progress, 'inputData', value);
  const echo = (value !== '' && world.itemWithId(value)?.name) || value;
  writeToLog([{ text: echo + (runtime.dialect.echoBreaksComeFirst ? '' : LINE_END), emphasis: 'bold' }], runtime);
  return value;
}
