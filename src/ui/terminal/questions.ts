import type { Prompt } from '../../model/port.ts';
import { commandIntent, inputIntent, type Menu } from './intent.ts';
import { harmlessName } from './saving/paths.ts';

const ENDING: Menu = {
  title: 'The game has ended.',
  insists: true,
  options: [
    { label: 'Undo', detail: 'take back the last turn', intent: commandIntent('undo') },
    { label: 'Load', detail: 'a save', intent: commandIntent('load') },
    { label: 'Restart', intent: commandIntent('restart') },
    { label: 'Quit', intent: commandIntent('quit') },
  ],
};

/** The list that a prompt offers, if it is of that kind. */
export function menuFor(prompt: Prompt): Menu | undefined {
  if (prompt.type === 'ended') return ENDING;
  if (prompt.type !== 'choice') return undefined;
  const choices = prompt.choices.map((text, id) => ({
    label: text,
    color: prompt.colors?.[id] ?? undefined,
    intent: inputIntent({ type: 'answer', text, id }),
  }));
  // An empty dialog of RAGS still has its OK button.
  const ok = choices.length ? [] : [{ label: 'OK', intent: inputIntent({ type: 'answer', text: '' }) }];
  const cancel = prompt.cancellable ? [{ label: 'Cancel', intent: inputIntent({ type: 'cancel' }) }] : [];
  return { title: prompt.title.trim() || 'Choose one:', insists: true, options: [...choices, ...ok, ...cancel] };
}

/** What to say at a prompt that takes a typed answer. */
export function questionFor(prompt: Prompt): string | undefined {
  if (prompt.type === 'text') return prompt.title.trim() || 'Type your answer:';
  if (prompt.type !== 'file') return undefined;
  return prompt.mode === 'open'
    ? 'The game wants to import a variable. From which .rxp file?'
    : `The game wants to export a variable. To which file? (Enter for ${harmlessName(prompt.name)})`;
}

export const canCancel = (prompt: Prompt): boolean =>
  prompt.type === 'file' || ('cancellable' in prompt && prompt.cancellable);
