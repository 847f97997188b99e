import { compareCaseSensitive } from '../dotnet/compare.ts';
import type { Dialect } from '../model/dialect.ts';
import type { Game, Settings } from '../model/game.ts';
import { World } from '../model/world/world.ts';
import { itemLabel, labelOf } from '../operands/labels.ts';
import { ifPossible, onlooker } from './viewer.ts';

/** Puts a list that is in table order into the order of play. */
type Reorder = <Entry>(list: readonly Entry[]) => readonly Entry[];

const TABLE_ORDER: Reorder = (list) => list;

function byLabel<Thing extends { readonly name: string }>(
  things: readonly Thing[],
  labelFor: (thing: Thing) => string,
): Reorder {
  const order = things
    .map((thing, index) => ({ index, label: ifPossible(() => labelFor(thing)) ?? thing.name }))
    .sort((one, other) => compareCaseSensitive(one.label, other.label));
  return (list) => order.flatMap(({ index }) => list[index] ?? []);
}

/** There is only one order of items, so the setting for either list sorts both. */
export function sortedLists({ sortRoom, sortInventory, sortCharacters }: Settings): {
  readonly items: boolean;
  readonly characters: boolean;
} {
  return { items: sortRoom === 'SO_ALPHA' || sortInventory === 'SO_ALPHA', characters: sortCharacters === 'SO_ALPHA' };
}

/** Labels are taken once, before any repair, with their leading spaces and suffixes. */
export function ordersOf(game: Game, dialect: Dialect): { readonly items: Reorder; readonly characters: Reorder } {
  const { items, characters } = sortedLists(game.settings);
  if (!dialect.repairsAtLoad || (!items && !characters)) return { items: TABLE_ORDER, characters: TABLE_ORDER };
  const viewer = onlooker(new World(game), dialect);
  return {
    items: items ? byLabel(viewer.world.items, (item) => itemLabel(item, viewer)) : TABLE_ORDER,
    characters: characters ? byLabel(viewer.world.characters, (character) => labelOf(character, viewer)) : TABLE_ORDER,
  };
}
