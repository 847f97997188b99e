import type { ChoicePrompt, PlayInput, Prompt } from '../model/port.ts';
import type { Reply } from './driver.ts';

const EXPECTED: Readonly<Record<Prompt['type'], string>> = {
  turn: 'a move or an action',
  pause: 'the player to continue',
  choice: 'a choice',
  text: 'a text',
  file: "a file's name",
  ended: 'a restart, a load or an undo',
};

export function outOfPlace(prompt: Prompt): string {
  return `The game is waiting for ${EXPECTED[prompt.type]}.`;
}

function chosen({ choices, overlay }: ChoicePrompt, text: string, id?: number): Reply | string {
  // A dialog with no choices still has its OK button.
  if (choices.length === 0 && !overlay && text === '') return { type: 'answer', text };
  const index = id ?? choices.indexOf(text);
  const label = choices[index];
  return label === undefined ? `"${text}" is not one of the choices.` : { type: 'answer', text: label, id: index };
}

/** What an input means to a waiting prompt, or a sentence saying why it does not fit. */
export function replyTo(prompt: Prompt, input: PlayInput): Reply | string {
  if (input.type === 'answer' && prompt.type === 'choice') return chosen(prompt, input.text, input.id);
  if (input.type === 'answer' && prompt.type === 'text') return { type: 'answer', text: input.text };
  if (input.type === 'continue' && prompt.type === 'pause') return { type: 'continue' };
  if (input.type === 'restart' && prompt.type === 'ended') return { type: 'restart' };
  if (input.type !== 'cancel' || prompt.type === 'pause') return outOfPlace(prompt);
  return 'cancellable' in prompt && !prompt.cancellable ? 'This question cannot be cancelled.' : { type: 'cancel' };
}
