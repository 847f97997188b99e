import { DEFAULT_ITEM } from '../../../model/defaults.ts';
import { LOCATION_TYPES, type LocationType } from '../../../model/enums.ts';
import type { Item } from '../../../model/game.ts';
import { childNamed, Mistake } from '../node.ts';
import { namesIn } from './lists.ts';
import { ACTIONS, FIRST_TIMES, namedShape, PROPERTIES } from './owners.ts';
import { reference, uuid } from './references.ts';
import { boolean, member, number, text } from './scalars.ts';
import { field } from './things.ts';
import type { Field, Keyed, ValueType } from './types.ts';

const locationAs = (type: ValueType<string>): Field<Item> => field('LocationName', 'location', type);

const LOCATION_AS_TEXT = locationAs(text);
const LOCATIONS: Partial<Record<LocationType, Field<Item>>> = {
  LT_ROOM: locationAs(reference('room', 'warning')),
  LT_IN_OBJECT: locationAs(reference('item', 'warning')),
  LT_ON_OBJECT: locationAs(reference('item', 'warning')),
};

/** What the name refers to depends on the type. */
const LOCATION: Field<Item> = {
  ...LOCATION_AS_TEXT,
  read: (node, reading, draft) => (LOCATIONS[draft.locationType] ?? LOCATION_AS_TEXT).read(node, reading, draft),
  write: (item, writing, defaults) => (LOCATIONS[item.locationType] ?? LOCATION_AS_TEXT).write(item, writing, defaults),
};

const FIELDS = namedShape({ element: 'Object', noun: 'item' }, DEFAULT_ITEM, [
  field('UniqueIdentifier', 'id', uuid, 'always'),
  field('SDesc', 'overrideName', text),
  field('Description', 'description', text),
  field('Preposition', 'preposition', text),
  field('LocationType', 'locationType', member(LOCATION_TYPES), 'always'),
  LOCATION,
  field('Carryable', 'carryable', boolean),
  field('Wearable', 'wearable', boolean),
  field('Openable', 'openable', boolean),
  field('Lockable', 'lockable', boolean),
  field('Enterable', 'enterable', boolean),
  field('Readable', 'readable', boolean),
  field('Container', 'container', boolean),
  field('Worn', 'worn', boolean),
  field('Read', 'read', boolean),
  field('Locked', 'locked', boolean),
  field('Open', 'open', boolean),
  field('Entered', 'entered', boolean),
  field('Visible', 'visible', boolean),
  field('Important', 'important', boolean),
  field('Weight', 'weight', number),
  field('GroupName', 'group', text),
  ...FIRST_TIMES,
  field('LayeredZoneLevels', 'zones', namesIn('LayeredZoneLevel')),
  PROPERTIES,
  ACTIONS,
]);

export const ITEM: Keyed<Item> = {
  ...FIELDS,
  read(node, reading, existing) {
    const item = FIELDS.read(node, reading, existing);
    const place = childNamed(node, LOCATION.element);
    if (place && item.locationType === 'LT_NULL' && !childNamed(node, 'LocationType')) {
      throw new Mistake(place, 'a <LocationName> needs a <LocationType>, such as LT_ROOM.');
    }
    return item;
  },
  id: { element: 'UniqueIdentifier', kind: 'item', of: ({ id }) => id },
};
