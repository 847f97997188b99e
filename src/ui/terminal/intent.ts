import type { PlayInput } from '../../model/port.ts';
import type { CommandName } from './language/command-names.ts';

/** What a typed line or a picked row asks for. */
export type Intent =
  | { readonly kind: 'input'; readonly input: PlayInput }
  | { readonly kind: 'command'; readonly name: CommandName; readonly argument: string }
  | { readonly kind: 'menu'; readonly menu: Menu }
  | { readonly kind: 'task'; readonly run: () => Promise<void> | void }
  /** The line was not understood; `text` says what would be. */
  | { readonly kind: 'unclear'; readonly text: string };

export interface Option {
  readonly label: string;
  /** Shown faintly after the label. */
  readonly detail?: string;
  readonly color?: string;
  readonly intent: Intent;
}

/** A list to pick from: a thing's actions, a question of the game's, or one of ours. */
export interface Menu {
  readonly title: string;
  readonly options: readonly Option[];
  /** Whether it has to be answered. */
  readonly insists?: boolean;
}

export const inputIntent = (input: PlayInput): Intent => ({ kind: 'input', input });
export const commandIntent = (name: CommandName, argument = ''): Intent => ({ kind: 'command', name, argument });
export const menuIntent = (title: string, options: readonly Option[]): Intent => ({
  kind: 'menu',
  menu: { title, options },
});
export const taskIntent = (run: () => Promise<void> | void): Intent => ({ kind: 'task', run });
export const unclear = (text: string): Intent => ({ kind: 'unclear', text });
