import { formatDate } from '../dotnet/format-date.ts';
import { formatDouble } from '../dotnet/numbers.ts';
import { RagsError } from '../dotnet/rags-error.ts';
import type { ArrayRow, Item } from '../model/game.ts';
import { isDate } from '../model/variables.ts';
import type { World } from '../model/world/world.ts';

/** .NET's `ToString()` of an array's element. */
export function rowText(row: ArrayRow): string {
  if (typeof row === 'string') return row;
  if (typeof row === 'number') return formatDouble(row);
  return isDate(row) ? formatDate(row) : 'System.Collections.ArrayList';
}

/** The steps that copying a list takes. JavaScript allocates a very long one apart, which is several times slower. */
export function copyingCost({ length }: readonly unknown[]): number {
  return length >> (length > 16_000 ? 6 : 8);
}

/** The weight of all that the player holds. `onItem` is called for each item weighed. */
export function carriedWeight(world: World, onItem?: () => void): number {
  return weigh(world.itemsAt('LT_PLAYER'), world, onItem);
}

/** An item's weight with that of everything in it, if it is a container. Things on it never count. */
export function totalWeight(item: Item, world: World, onItem?: () => void): number {
  return weigh([item], world, onItem);
}

interface OpenContainer {
  readonly contents: readonly Item[];
  readonly item?: Item;
  next: number;
  sum: number;
}

/** Keeps a stack of its own, since a game can nest containers deeper than JavaScript can recurse. */
function weigh(items: readonly Item[], world: World, onItem?: () => void): number {
  const all: OpenContainer = { contents: items, next: 0, sum: 0 };
  const stack = [all];
  const totals = new Map<Item, number | 'weighing'>();
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const item = top.contents[top.next];
    if (!item) {
      stack.pop();
      if (top.item) totals.set(top.item, top.sum);
      continue;
    }
    onItem?.();
    const total = item.container ? totals.get(item) : item.weight;
    if (total === 'weighing') throw new RagsError(`"${item.name}" is inside itself, so it cannot be weighed.`);
    if (total === undefined) {
      totals.set(item, 'weighing');
      stack.push({ item, contents: world.itemsAt('LT_IN_OBJECT', item.id), next: 0, sum: item.weight });
    } else {
      top.sum += total;
      top.next++;
    }
  }
  return all.sum;
}
