import type { Character, Item } from '../model/game.ts';
import { displayName } from '../model/names.ts';
import type { Question } from '../operands/engine.ts';
import { labelOf, shown } from '../operands/labels.ts';
import { dialogChoice } from '../text/choice.ts';
import { replaceMacros } from '../text/replace.ts';
import { listed } from './view.ts';
import type { Viewer } from './viewer.ts';

export interface Choice {
  readonly label: string;
  /** What the game gets when this is chosen. */
  readonly value: string;
  readonly color?: string;
}

/** From the lists as last refreshed, however stale. */
function candidates({ inputType }: Question, { world }: Viewer): (Item | Character)[] {
  const { inventory, objects, characters } = world.screen;
  const entries = inputType === 'Inventory' ? inventory : [...inventory, ...objects, ...characters];
  const things = listed(entries, world).map(({ entity }) => entity);
  if (inputType === 'Inventory' || inputType === 'ObjectOrCharacter') return things;
  if (inputType === 'Object') return things.filter((thing) => 'id' in thing);
  return inputType === 'Character' ? things.filter((thing) => !('id' in thing)) : [];
}

function thingChoice(
  thing: Item | Character,
  { asker, inputType }: Question,
  overlay: boolean,
  viewer: Viewer,
): Choice {
  const mixedDialog = !overlay && inputType === 'ObjectOrCharacter';
  const label = 'id' in thing ? displayName(thing) : mixedDialog ? thing.name : labelOf(thing, viewer);
  const tagged =
    overlay ||
    viewer.dialect.dialogsGiveRealNames ||
    (asker === 'action' && (mixedDialog || inputType === 'Character'));
  if (!tagged && label !== thing.name) viewer.quirk('dialog-gives-shown-name');
  return { label, value: tagged ? thing.name : label };
}

function customChoice(stored: string, overlay: boolean, viewer: Viewer): Choice {
  const text = shown(replaceMacros(stored, viewer), viewer);
  const { label, color } = overlay ? { label: text, color: undefined } : dialogChoice(text, viewer);
  return { label, value: label, color };
}

export function choicesFor(question: Question, overlay: boolean, viewer: Viewer): Choice[] {
  if (question.inputType === 'Custom') return question.choices.map((choice) => customChoice(choice, overlay, viewer));
  return candidates(question, viewer).map((thing) => thingChoice(thing, question, overlay, viewer));
}
