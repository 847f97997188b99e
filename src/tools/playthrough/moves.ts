import { flatten } from '../../engine/menus.ts';
import type { Input, MenuEntry, Prompt, Thing, Update, View } from '../../model/port.ts';
import { oneOf } from '../../model/suggest.ts';
import type { Move, Name } from './script.ts';
import { writeName } from './words.ts';

/** Turns a script's moves into the port's inputs and back. Both depend on what the screen offers. */

type Act = Extract<Input, { type: 'act' }>;
type Labelled = Pick<Thing, 'name' | 'label'>;

const MAX_LISTED = 12;

/** Each once, though a door may be listed twice. */
export function thingsIn({ objects, inventory, characters }: View): Thing[] {
  return [...new Map([...objects, ...inventory, ...characters].map((thing) => [thing.id, thing])).values()];
}

export function choicesOf(prompt: Prompt): Labelled[] {
  return prompt.type === 'choice' ? prompt.choices.map((name) => ({ name, label: name })) : [];
}

/** A name for each entry that tells it from the others. */
export function namesOf(list: readonly { readonly name: string }[]): Name[] {
  const counts = new Map<string, number>();
  return list.map(({ name: text }) => {
    const nth = (counts.get(text) ?? 0) + 1;
    counts.set(text, nth);
    return nth > 1 ? { text, nth } : { text };
  });
}

/** By the exact name if any has it; else as a person might type the name, or the label. */
function find<Entry extends Labelled>(list: readonly Entry[], { text, nth = 1 }: Name): Entry | undefined {
  const exact = list.filter(({ name }) => name === text);
  if (exact.length > 0) return exact[nth - 1];
  const loose = (name: string): string => name.trim().normalize().toLowerCase();
  const named = list.filter(({ name }) => loose(name) === loose(text));
  return (named.length > 0 ? named : list.filter(({ label }) => loose(label) === loose(text)))[nth - 1];
}

function missing(what: string, wanted: Name, list: readonly Labelled[]): string {
  const names = namesOf(list).map((name) => writeName(name));
  const shown = names.length > MAX_LISTED ? [...names.slice(0, MAX_LISTED), 'others'] : names;
  return `There is no ${what} ${writeName(wanted, /^/)} here${shown.length > 0 ? `, only ${oneOf(shown)}` : ''}.`;
}

function actOn(target: Omit<Act, 'action'>, menu: readonly MenuEntry[], action: Name): Input | string {
  const entries = flatten(menu);
  const entry = find(entries, action);
  return entry ? { ...target, action: entry.name, actionId: entry.id } : missing('action', action, entries);
}

function actFor({ on, action }: Extract<Move, { type: 'act' }>, view: View): Input | string {
  if (typeof on === 'string') return actOn({ type: 'act', on }, view[`${on}Menu`], action);
  const things = thingsIn(view);
  const thing = find(things, on);
  if (!thing) return missing('thing', on, things);
  return actOn({ type: 'act', on: thing.kind, name: thing.name, id: thing.id }, thing.menu, action);
}

function answerFor(answer: Name, prompt: Prompt): Input | string {
  const choices = choicesOf(prompt);
  if (choices.length === 0) return { type: 'answer', text: answer.text + (answer.nth ? ` #${answer.nth}` : '') };
  const choice = find(choices, answer);
  return choice
    ? { type: 'answer', text: choice.name, id: choices.indexOf(choice) }
    : missing('choice', answer, choices);
}

/** The input that a move means now, or a sentence saying why there is none. */
export function inputFor(move: Move, { prompt, view }: Update): Input | string {
  switch (move.type) {
    case 'go': {
      const direction = view.exits.find((exit) => exit.toLowerCase() === move.direction.toLowerCase());
      return { type: 'go', direction: direction ?? move.direction };
    }
    case 'act':
      // Out of turn, the engine's refusal says what it is waiting for.
      return prompt.type === 'turn' ? actFor(move, view) : { type: 'act', on: 'player', action: move.action.text };
    case 'answer':
      return answerFor(move.answer, prompt);
    case 'wait':
      return { type: 'tick', seconds: Number(move.seconds) };
    default:
      return move;
  }
}

function actMove({ on, name, id, action, actionId }: Act, view: View): Move {
  const actionIn = (menu: readonly MenuEntry[] = []): Name => {
    const entries = flatten(menu);
    return namesOf(entries)[entries.findIndex((entry) => entry.id === actionId)] ?? { text: action ?? '' };
  };
  if (on === 'player' || on === 'room') return { type: 'act', on, action: actionIn(view[`${on}Menu`]) };
  const things = thingsIn(view);
  const at = things.findIndex(
    (thing) => thing.kind === on && (id === undefined ? thing.name === name : thing.id === id),
  );
  return { type: 'act', on: namesOf(things)[at] ?? { text: name ?? '' }, action: actionIn(things[at]?.menu) };
}

/** How a script words an input that was sent at the update `before`. */
export function moveFor(input: Input, before: Update): Move {
  switch (input.type) {
    case 'act':
      return actMove(input, before.view);
    case 'answer':
      return { type: 'answer', answer: namesOf(choicesOf(before.prompt))[input.id ?? -1] ?? { text: input.text } };
    case 'tick':
      return { type: 'wait', seconds: String(Math.round(input.seconds * 1000) / 1000) };
    default:
      return input;
  }
}
