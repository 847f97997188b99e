import type { MenuEntry, Thing, View } from '../../model/port.ts';
import { labelOf, thingTarget } from './language/targets.ts';

type Overview = Record<'Room' | 'Exits' | 'Here' | 'People' | 'Carrying' | 'Yourself' | 'Status', string>;

function describeMenu(menu: readonly MenuEntry[]): string {
  const describe = (entry: MenuEntry): string =>
    labelOf(entry) + (entry.submenu.length ? ` › (${describeMenu(entry.submenu)})` : '');
  return menu.map(describe).join(', ');
}

const withMenu = (label: string, menu: readonly MenuEntry[]): string =>
  menu.length ? `${label} [${describeMenu(menu)}]` : label;

const describeThings = (things: readonly Thing[]): string =>
  things.map((thing) => withMenu(thingTarget(thing).label, thing.menu)).join(', ');

/** The view in words, with what can be done to each thing. */
export function overviewOf(view: View): Overview {
  return {
    Room: withMenu(view.room, view.roomMenu),
    Exits: view.compass.map(({ direction, destination }) => `${direction} (${destination})`).join(', '),
    Here: describeThings(view.objects),
    People: describeThings(view.characters),
    Carrying: describeThings(view.inventory),
    Yourself: describeMenu(view.playerMenu),
    Status: view.status.filter((text) => text.trim()).join(' | '),
  };
}
