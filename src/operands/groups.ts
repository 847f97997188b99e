import type { Group } from '../model/game.ts';

/** The names of a group and of all groups below it. `fold` is applied to every name before it is compared. */
export function groupFamily(
  groups: readonly Group[],
  root: string,
  fold = (name: string): string => name,
): Set<string> {
  const family = new Set([fold(root)]);
  // A set's iteration reaches what is added meanwhile, and a cycle of groups adds nothing twice.
  for (const parent of family) {
    for (const group of groups) if (parent !== '' && fold(group.parent) === parent) family.add(fold(group.name));
  }
  return family;
}
