import type { ArrayRow } from '../../model/game.ts';
import { withElement } from '../../model/variables.ts';
import { read } from '../../model/world/journal.ts';
import { addressOf, type Entity } from '../../model/world/origin.ts';
import type { Frozen } from '../../model/world/state.ts';
import type { World } from '../../model/world/world.ts';
import type { Slot, Value } from './target.ts';

function withCell(old: unknown, [index, ...deeper]: readonly number[], value: Value): Value {
  if (index === undefined) return value;
  const rows = old as readonly ArrayRow[];
  return withElement(rows, index, withCell(rows[index], deeper, value) as ArrayRow);
}

/** Writes what `parseValue` gave. Freezing holds against the game, not against the person who froze. */
export function writeSlot(world: World, { entity, cell = [] }: Slot, values: Readonly<Record<string, Value>>): void {
  const { frozen } = world.progress;
  // The field's name is known only at run time; `fieldOf` and `parseValue` have checked it and its value.
  const set = world.set.bind(world) as (record: Entity, field: string, value: Value) => void;
  if (frozen.length > 0) world.set(world.progress, 'frozen', []);
  for (const [field, value] of Object.entries(values)) set(entity, field, withCell(read(entity, field), cell, value));
  world.set(world.progress, 'frozen', frozen);
}

/** An item's location and its type are one fact, frozen and thawed together. */
function fieldsHeldWith(field: string): string[] {
  return field === 'location' || field === 'locationType' ? ['location', 'locationType'] : [field];
}

/** The cell that a freeze is on starts with the other, so it is the same one or lies inside it. */
function isWithin(inner: readonly number[] = [], outer: readonly number[] = []): boolean {
  return outer.every((index, position) => inner[position] === index);
}

function onField(world: World, { entity, field }: Slot): Frozen[] {
  const fields = fieldsHeldWith(field);
  return world.progress.frozen.filter((frozen) => fields.includes(frozen.field) && world.find(frozen.at) === entity);
}

export function isFrozen(world: World, slot: Slot): boolean {
  return onField(world, slot).some((frozen) => isWithin(slot.cell, frozen.cell));
}

export function freeze(world: World, { entity, field, cell }: Slot): void {
  const added = fieldsHeldWith(field).map((held) => ({ at: addressOf(entity), field: held, ...(cell && { cell }) }));
  world.set(world.progress, 'frozen', [...world.progress.frozen, ...added]);
}

/** The freezes on a slot and on the cells inside it. */
export function freezesOn(world: World, slot: Slot): Frozen[] {
  return onField(world, slot).filter((frozen) => isWithin(frozen.cell, slot.cell));
}

export function unfreeze(world: World, slot: Slot): void {
  const lifted = freezesOn(world, slot);
  const kept = world.progress.frozen.filter((frozen) => !lifted.includes(frozen));
  world.set(world.progress, 'frozen', kept);
}

export function frozenSlots(world: World): Slot[] {
  return world.progress.frozen.flatMap(({ at, field, cell }) => {
    const entity = world.find(at);
    return entity && field !== 'locationType' ? [{ entity, field, ...(cell && { cell }) }] : [];
  });
}
