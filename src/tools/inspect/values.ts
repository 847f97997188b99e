import { formatDate } from '../../dotnet/format-date.ts';
import { formatDouble } from '../../dotnet/numbers.ts';
import { VOID_ROOM_ID } from '../../model/enums.ts';
import type { Item } from '../../model/game.ts';
import { isKind, type Entity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { valueOf } from './fields.ts';
import { nameOf, referenceTo } from './naming.ts';
import { quote } from './syntax.ts';
import type { Target, Value, ValueTarget } from './target.ts';

/** A value as plain text. A list is written as JSON. */
export function valueText(value: Value): string {
  if (typeof value === 'number') return formatDouble(value);
  if (typeof value !== 'object') return String(value);
  return 'ms' in value ? formatDate(value, 'yyyy-MM-dd HH:mm:ss') : `[${value.map(literalText).join(', ')}]`;
}

/** The same with quotes around texts and dates. */
function literalText(value: Value): string {
  const isText = typeof value === 'string' || (typeof value === 'object' && 'ms' in value);
  return isText ? quote(valueText(value)) : valueText(value);
}

/** What a target comes to as text: its value, or else its name, or the names in it. */
export function targetText(world: World, target: Target): string {
  if (target.is === 'game') return world.game.settings.title;
  if (target.is === 'list') return valueText(target.entities.map(nameOf));
  if (target.is === 'value') return valueText(target.value);
  return valueText(valueOf(target)?.value ?? nameOf(target.entity));
}

/** The room, item or character that an item's location names, or the player. */
export function holderOf(world: World, { locationType, location }: Item): Entity | undefined {
  if (locationType === 'LT_PLAYER') return world.player;
  if (locationType === 'LT_ROOM') return world.roomWithId(location);
  if (locationType === 'LT_CHARACTER') return world.characterNamed(location);
  return locationType === 'LT_IN_OBJECT' || locationType === 'LT_ON_OBJECT' ? world.itemWithId(location) : undefined;
}

/** The entity that a value points to. */
export function linkOf(world: World, { type, value, slot }: ValueTarget): Entity | undefined {
  if (typeof value !== 'string') return undefined;
  if (type === 'room') return world.roomWithId(value);
  if (type === 'door') return world.findItem(value);
  return type === 'location' && slot && isKind(slot.entity, 'item') ? holderOf(world, slot.entity) : undefined;
}

/** A value for people, on one line, with a reference in place of a UUID. */
export function displayValue(world: World, target: ValueTarget): string {
  const link = linkOf(world, target);
  if (link) return referenceTo(world, link);
  const owner = target.type === 'location' && target.slot?.entity;
  const isUnplaced = owner && isKind(owner, 'item') && ['LT_NULL', 'LT_PORTAL'].includes(owner.locationType);
  if (isUnplaced || target.value === VOID_ROOM_ID) return 'nowhere';
  return typeof target.type === 'string' && target.type !== 'date'
    ? literalText(target.value)
    : valueText(target.value);
}
