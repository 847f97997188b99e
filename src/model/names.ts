import type { Item, Room } from './game.ts';

/** The first whose name matches, ignoring case. For short lists; a `World` has indexes for the long ones. */
export function findNamed<Named extends { readonly name: string }>(
  list: readonly Named[],
  name: string,
): Named | undefined {
  const lower = name.toLowerCase();
  return list.find((entry) => entry.name.toLowerCase() === lower);
}

/** Looks up the first entry with a key, ignoring case. The index is built at the first look-up. */
export function firstBy<Entry>(
  list: readonly Entry[],
  keyOf: (entry: Entry) => string,
): (key: string) => Entry | undefined {
  let index: Map<string, Entry> | undefined;
  return (key) => {
    if (!index) {
      index = new Map();
      for (const entry of list) {
        const lower = keyOf(entry).toLowerCase();
        if (!index.has(lower)) index.set(lower, entry);
      }
    }
    return index.get(key) ?? index.get(key.toLowerCase());
  };
}

export function isBlank(text: string): boolean {
  return text.trim() === '';
}

/** The override name unless it is blank, else the real one. Macros in it are not replaced. */
export function displayName(thing: Room | Item): string {
  return isBlank(thing.overrideName) ? thing.name : thing.overrideName;
}
