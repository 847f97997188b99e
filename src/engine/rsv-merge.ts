import type { Cast, Item, Room } from '../model/game.ts';
import { findNamed, firstBy } from '../model/names.ts';
import type { Entity } from '../model/world/origin.ts';
import type { Settable, World } from '../model/world/world.ts';

const FIRST_TIMES = ['enterFirstTime', 'leaveFirstTime'] as const;

/** Copies those fields, the values of properties and the `active` flags of actions, where both sides have them. */
function copy<Thing extends Entity>(
  world: World,
  from: Thing,
  to: Thing | undefined,
  fields: readonly Settable<Thing>[],
): void {
  if (!to) return;
  fields.forEach(<Field extends Settable<Thing>>(field: Field) => world.set<Thing, Field>(to, field, from[field]));
  if ('properties' in from && 'properties' in to) {
    for (const saved of from.properties)
      copy(
        world,
        saved,
        to.properties.find(({ name }) => name === saved.name),
        ['value'],
      );
  }
  if ('actions' in from && 'actions' in to) {
    for (const saved of from.actions()) copy(world, saved, findNamed(to.actions(), saved.name), ['active']);
  }
}

/** RAGS's merge: the state of the save's things, onto the open game's texts and actions. */
export function mergeCast(saved: Cast, world: World): void {
  // A game without UUIDs got new ones each time RAGS opened it, so names have to stand in for them.
  const byName = !saved.rooms.some(({ id }) => world.roomWithId(id));
  const roomFor = ({ id, name }: Room): Room | undefined => (byName ? world.roomNamed(name) : world.roomWithId(id));
  const itemFor = ({ id, name }: Item): Item | undefined => (byName ? world.itemNamed(name) : world.itemWithId(id));
  const savedPlace = firstBy([...saved.rooms, ...saved.items], ({ id }) => id);
  const placeFor = (id: string): string => {
    const place = savedPlace(id);
    return (place && ('exits' in place ? roomFor(place) : itemFor(place))?.id) ?? id;
  };

  copy(world, { ...saved.player, room: placeFor(saved.player.room) }, world.player, [
    'name',
    'description',
    'gender',
    'portrait',
    'room',
  ]);
  for (const room of saved.rooms) {
    const match = roomFor(room);
    copy(world, room, match, FIRST_TIMES);
    for (const exit of room.exits)
      copy(
        world,
        exit,
        match?.exits.find(({ direction }) => direction === exit.direction),
        ['active'],
      );
  }
  for (const item of saved.items) {
    const state = [
      'locationType',
      'location',
      'worn',
      'read',
      'locked',
      'open',
      'entered',
      'visible',
      ...FIRST_TIMES,
    ] as const;
    copy(world, { ...item, location: placeFor(item.location) }, itemFor(item), state);
  }
  for (const character of saved.characters) {
    const state = ['overrideName', 'room', 'portrait', ...FIRST_TIMES] as const;
    copy(world, { ...character, room: placeFor(character.room) }, world.characterNamed(character.name), state);
  }
  for (const variable of saved.variables)
    copy(world, variable, world.variableNamed(variable.name), ['number', 'string', 'date', 'array']);
  for (const timer of saved.timers) copy(world, timer, world.timerNamed(timer.name), ['active', 'turnNumber']);
  for (const item of saved.statusItems) copy(world, item, findNamed(world.statusItems, item.name), ['visible']);
}
