import type { Group } from '../model/game.ts';
import type { Engine } from './engine.ts';

/** Groups and their members come from the game's file, so they outlive a restart and ignore renaming. */
interface Grouping {
  readonly groups: readonly Group[];
  readonly members: readonly { readonly name: string; readonly group: string }[];
}

export type Grouped = 'items' | 'media';

/** Charges for going through both lists once. */
export function groupingOf(kind: Grouped, engine: Engine): Grouping {
  const { game } = engine.world;
  const groups = kind === 'items' ? game.itemGroups : game.mediaGroups;
  const members = game[kind];
  engine.spend(2 + groups.length * 2 + (members.length >> 2));
  return { groups, members };
}

/** The names of a group and of all groups below it. `fold` is applied to every name before it is compared. */
export function groupFamily(
  groups: readonly Group[],
  root: string,
  fold = (name: string): string => name,
): Set<string> {
  const children = new Map<string, string[]>();
  for (const { name, parent } of groups) {
    const siblings = children.get(fold(parent));
    if (siblings) siblings.push(fold(name));
    else if (parent !== '') children.set(fold(parent), [fold(name)]);
  }
  const family = new Set([fold(root)]);
  // A set's iteration reaches what is added meanwhile, and a cycle of groups adds nothing twice.
  for (const parent of family) for (const child of children.get(parent) ?? []) family.add(child);
  return family;
}
