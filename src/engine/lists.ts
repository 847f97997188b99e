import type { Character, Item } from '../model/game.ts';
import { idOf } from '../model/world/origin.ts';
import type { ListEntry } from '../model/world/state.ts';
import { itemLabel, labelOf } from '../operands/labels.ts';
import { contentsOf, requirePlayerRoom, showsContents, visibleAmong } from '../operands/lookups.ts';
import { Overrun } from './budget.ts';
import type { Viewer } from './viewer.ts';

/** Only items that hold each other, or share a UUID, nest deeper. */
const MAX_NESTING = 1000;
const ENTRY_COST = 6;

type Listed = Item | Character;

function isImportant(listed: Listed | undefined): listed is Item {
  return listed !== undefined && 'important' in listed && listed.important;
}

function appendContents(list: Listed[], holder: Item, viewer: Viewer, nesting = 0): void {
  if (nesting > MAX_NESTING) throw new Overrun(`item "${holder.name}" lies inside itself`);
  for (const item of contentsOf(viewer.world, holder)) {
    viewer.spend(1);
    if (!item.visible) continue;
    list.push(item);
    if (item.openable && item.open) appendContents(list, item, viewer, nesting + 1);
    else if (showsContents(item) && contentsOf(viewer.world, item).length > 0)
      viewer.quirk('nested-basket-hides-contents');
  }
}

function putOnTop(list: Listed[], listed: readonly Listed[], viewer: Viewer): void {
  viewer.spend(list.length >> 6);
  list.unshift(...listed);
}

function addWithContents(list: Listed[], item: Item, viewer: Viewer, onTop = false): void {
  if (onTop) putOnTop(list, [item], viewer);
  else list.push(item);
  if (showsContents(item)) appendContents(list, item, viewer);
}

/** Works on positions, not on entries, which is why it shuffles them so oddly. */
function raiseImportant(list: Listed[], viewer: Viewer): void {
  for (let position = list.length - 1; position > 0; position--) {
    if (isImportant(list[position])) putOnTop(list, list.splice(position, 1), viewer);
  }
}

function entriesOf(list: readonly Listed[], viewer: Viewer): ListEntry[] {
  viewer.spend(list.length * ENTRY_COST);
  return list.map((listed) => ({
    id: idOf(listed),
    label: 'id' in listed ? itemLabel(listed, viewer) : labelOf(listed, viewer),
  }));
}

export function roomList(viewer: Viewer): ListEntry[] {
  const { world } = viewer;
  const room = requirePlayerRoom(world);
  const list: Listed[] = [];
  for (const item of visibleAmong(world.itemsAt('LT_ROOM', room.id), viewer)) addWithContents(list, item, viewer);
  raiseImportant(list, viewer);
  for (const { portal } of room.exits) {
    const door = portal === '<None>' || portal === '' ? undefined : world.findItem(portal);
    if (!door?.visible || list.some(({ name }) => name.startsWith(portal))) continue;
    if (list.includes(door)) viewer.quirk('door-listed-twice');
    addWithContents(list, door, viewer);
  }
  return entriesOf(list, viewer);
}

export function inventoryList(viewer: Viewer): ListEntry[] {
  const list: Listed[] = [];
  for (const item of visibleAmong(viewer.world.itemsAt('LT_PLAYER'), viewer))
    addWithContents(list, item, viewer, item.important);
  raiseImportant(list, viewer);
  return entriesOf(list, viewer);
}

export function characterList(viewer: Viewer): ListEntry[] {
  const { world } = viewer;
  const list: Listed[] = [];
  for (const character of world.charactersIn(requirePlayerRoom(world).id)) {
    list.push(character);
    if (!character.allowInventoryInteraction) continue;
    for (const item of visibleAmong(world.itemsAt('LT_CHARACTER', character.name), viewer)) {
      if (item.important) putOnTop(list, [item], viewer);
      else list.push(item);
    }
  }
  raiseImportant(list, viewer);
  return entriesOf(list, viewer);
}
