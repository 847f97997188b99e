import type { ActTarget, MenuEntry, Thing, View } from '../../../model/port.ts';
import { inputIntent, menuIntent, unclear, type Intent, type Option } from '../intent.ts';

/** Anything that has a menu: a listed thing, the room or the player. */
export interface Target {
  readonly on: ActTarget;
  readonly thing?: Thing;
  readonly label: string;
  /** What it may be called in a typed line; the first is what completion offers. */
  readonly names: readonly string[];
  readonly menu: readonly MenuEntry[];
}

export function thingTarget(thing: Thing): Target {
  const label = thing.label.trim() || thing.name;
  const bare = label.replace(/( \((open|closed|worn)\))+$/, '');
  return { on: thing.kind, thing, label, names: [bare, label, thing.name], menu: thing.menu };
}

export function playerTarget({ playerName, playerMenu }: View): Target {
  const names = ['self', 'me', 'myself', 'you', 'yourself', 'player', playerName];
  return { on: 'player', label: 'Yourself', names, menu: playerMenu };
}

export function roomTarget({ room, roomMenu }: View): Target {
  return { on: 'room', label: 'This room', names: ['room', 'here', 'this room', room], menu: roomMenu };
}

/** Each once, though a door may be listed twice. */
export function targetsOf(view: View): Target[] {
  const things = [...view.objects, ...view.inventory, ...view.characters];
  const distinct = new Map(things.map((thing) => [`${thing.kind} ${thing.id}`, thing]));
  return [playerTarget(view), roomTarget(view), ...[...distinct.values()].map(thingTarget)];
}

export const labelOf = (entry: MenuEntry): string => entry.label.trim() || entry.name;

/** Every entry of a menu, depth first, with the labels of the entries that it hangs under. */
export function flatten(menu: readonly MenuEntry[], parents: string[] = []): { entry: MenuEntry; parents: string[] }[] {
  return menu.flatMap((entry) => [{ entry, parents }, ...flatten(entry.submenu, [...parents, labelOf(entry)])]);
}

export function actIntent({ on, thing }: Target, entry: MenuEntry): Intent {
  const which = thing && { name: thing.name, id: thing.id };
  return inputIntent({ type: 'act', on, ...which, action: entry.name, actionId: entry.id });
}

function optionFor(target: Target, entry: MenuEntry, title: string): Option {
  const label = labelOf(entry);
  const itself = { label, intent: actIntent(target, entry) };
  if (entry.submenu.length === 0) return itself;
  const subtitle = `${title} › ${label}`;
  const children = entry.submenu.map((child) => optionFor(target, child, subtitle));
  return { label, detail: '›', intent: menuIntent(subtitle, [...children, { ...itself, detail: '(by itself)' }]) };
}

export function openIntent(target: Target): Intent {
  if (target.menu.length === 0) return unclear(`${target.label}: no actions just now.`);
  const options = target.menu.map((entry) => optionFor(target, entry, target.label));
  return menuIntent(target.label, options);
}
