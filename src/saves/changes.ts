import * as v from 'valibot';
import type { Item, Room } from '../model/game.ts';
import { read } from '../model/world/journal.ts';
import { addressOf, originOf, type Entity } from '../model/world/origin.ts';
import type { World } from '../model/world/world.ts';
import { FIELD_SHAPES, type SavedChange } from './schema.ts';

/** These say where something is, or leads. They make sense only while that place exists. */
const PLACE_FIELDS = ['location', 'locationType', 'room', 'destination'];

function placeWithId(world: World, id: string): Room | Item | undefined {
  return world.roomWithId(id) ?? world.itemWithId(id);
}

function changeOf(entity: Entity, touchedFields: readonly string[], world: World): SavedChange | undefined {
  const { base } = originOf(entity);
  const set: Record<string, unknown> = {};
  const fields = touchedFields.filter((field) => !Object.is(read(entity, field), read(base, field)));
  if (fields.length === 0) return undefined;
  for (const field of fields.sort()) set[field] = read(entity, field);
  // A location is a pair, and half of one would mean something else beside another edition's other half.
  if ('locationType' in entity && ('location' in set || 'locationType' in set))
    Object.assign(set, { locationType: entity.locationType, location: entity.location });
  const placeId = set.locationType === 'LT_PLAYER' ? undefined : (set.location ?? set.room ?? set.destination);
  const place = typeof placeId === 'string' ? placeWithId(world, placeId) : undefined;
  const top = originOf(originOf(entity).parent ?? entity).base;
  return {
    at: addressOf(entity),
    name: 'id' in top ? top.name : undefined,
    set,
    place: place && [place.id, place.name],
  };
}

/** How the world's entities differ from the game's. It costs what was ever changed, not what exists. */
export function changesIn(world: World): SavedChange[] {
  const { touched, imported } = world.cast;
  // An imported variable is saved whole, and the one that it replaced is gone.
  const importedNames = new Set(imported.map((variable) => originOf(variable).key.toLowerCase()));
  const changes: SavedChange[] = [];
  for (const { fields } of [touched, world.touchedMedia]) {
    fields.forEach((touchedFields, entity) => {
      const change = changeOf(entity, touchedFields, world);
      if (change) changes.push(change);
    });
  }
  return imported.length === 0
    ? changes
    : changes.filter(({ at: [top] }) => top?.[0] !== 'variable' || !importedNames.has(top[1].toLowerCase()));
}

function describe({ at, name }: SavedChange): string {
  const parts = at.map(([kind, key], index) =>
    kind === 'player' ? 'the player' : `${kind} "${index === 0 ? (name ?? key) : key}"`,
  );
  return parts.reverse().join(' of ');
}

/** Undefined if the entity has no such field, or the value is not of its kind. */
function valueFor(entity: Entity, field: string, saved: unknown): unknown {
  if (!Object.hasOwn(entity, field) || field === 'id') return undefined;
  const shape = FIELD_SHAPES.get(field);
  if (!shape) return typeof saved !== 'object' && typeof saved === typeof read(entity, field) ? saved : undefined;
  const result = v.safeParse(shape, saved);
  return result.success ? result.output : undefined;
}

/** Applies what it can, and gives a phrase for each thing that the game no longer has. */
export function applyChanges(changes: readonly SavedChange[], world: World): string[] {
  const missing = new Set<string>();
  for (const change of changes) {
    const entity = world.find(change.at);
    if (!entity) {
      missing.add(describe(world.find(change.at.slice(0, 1)) ? change : { ...change, at: change.at.slice(0, 1) }));
      continue;
    }
    const placeIsGone = change.place !== undefined && !placeWithId(world, change.place[0]);
    if (placeIsGone) missing.add(`the place "${change.place?.[1] ?? ''}" of ${describe(change)}`);
    for (const [field, saved] of Object.entries(change.set)) {
      const value = valueFor(entity, field, saved);
      if (value === undefined) missing.add(`the ${field} of ${describe(change)}`);
      else if (!(placeIsGone && PLACE_FIELDS.includes(field))) world.set(entity, field as never, value as never);
    }
    if (placeIsGone && entity === world.player) world.set(world.player, 'room', world.player.startingRoom);
  }
  return [...missing];
}
