import { localNow } from '../../dotnet/date-time.ts';
import { parseDouble, parseInt32 } from '../../dotnet/numbers.ts';
import { parseDate } from '../../dotnet/parse-date.ts';
import { VOID_ROOM_ID } from '../../model/enums.ts';
import type { ArrayRow } from '../../model/game.ts';
import { oneOf } from '../../model/suggest.ts';
import { valueKindOf } from '../../model/variables.ts';
import { isKind, type Entity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { readReference } from './reference.ts';
import { resolveReference } from './resolve.ts';
import { attempt, InspectError, quote, unquote } from './syntax.ts';
import type { Slot, Value, ValueType } from './target.ts';

const BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

/** The new values of an entity's fields, or of the cell, when `typed` is put in a slot. */
export function parseValue(world: World, slot: Slot, type: ValueType, typed: string): Readonly<Record<string, Value>> {
  const text = textOf(world, typed);
  if (type === 'location') return placeNamed(world, text);
  if (type === 'room') return { [slot.field]: roomNamed(world, text, slot) };
  if (type === 'door') return { [slot.field]: doorNamed(world, text) };
  if (type === 'array') return { [slot.field]: listOf(text).map((row) => rowOf(row, slot.entity)) };
  return { [slot.field]: plainValue(type, text) };
}

/** What was typed, without its quotes, or the value of a reference in brackets. */
function textOf(world: World, typed: string): string {
  if (/^"(?:[^"\\]|\\.)*"$/s.test(typed)) return unquote(typed);
  return /^\[\(.*\]$/s.test(typed) ? readReference(world, typed.slice(1, -1)) : typed;
}

function refuse(text: string, wanted: string): never {
  throw new InspectError(`This takes ${wanted}, not "${text}".`);
}

function plainValue(type: ValueType, text: string): Value {
  if (typeof type !== 'string') {
    return type.find((name) => name.toLowerCase() === text.toLowerCase()) ?? refuse(text, oneOf(type));
  }
  if (type === 'number') return parseDouble(text) ?? refuse(text, 'a number');
  if (type === 'integer') return parseInt32(text) ?? refuse(text, 'a whole number');
  if (type === 'boolean') return BOOLEANS.get(text.toLowerCase()) ?? refuse(text, 'true or false');
  if (type === 'date') return parseDate(text, localNow()) ?? refuse(text, 'a date such as 2020-03-04 17:30');
  return type === 'texts' ? listOf(text).map(cellText) : text;
}

function listOf(text: string): unknown[] {
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list)) return list;
  } catch {
    // Refused below, like JSON that is no list.
  }
  return refuse(text, 'a list such as ["red", "green"]');
}

function cellText(cell: unknown): string {
  return typeof cell === 'object' ? refuse(JSON.stringify(cell), 'texts and numbers in its list') : String(cell);
}

function rowOf(row: unknown, variable: Entity): ArrayRow {
  if (Array.isArray(row)) return row.map(cellText);
  const kind = isKind(variable, 'variable') ? valueKindOf(variable) : undefined;
  return plainValue(kind === 'number' || kind === 'date' ? kind : 'text', cellText(row)) as ArrayRow;
}

const isNowhere = (text: string): boolean => ['', 'nowhere', VOID_ROOM_ID].includes(text.toLowerCase());

/** The entity that a reference names, or that has this name or UUID. */
function entityNamed(world: World, text: string, kind: string): Entity {
  const target = resolveReference(world, /^\([a-z]+\)/i.test(text) ? text : `(${kind})${quote(text)}`);
  return target.is === 'entity' ? target.entity : refuse(text, `a name or a reference such as (${kind})Name`);
}

function roomNamed(world: World, text: string, { entity: owner }: Slot): string {
  if (isNowhere(text) && !world.roomNamed(text) && owner !== world.player)
    return 'direction' in owner ? '' : VOID_ROOM_ID;
  const room = entityNamed(world, text, 'room');
  return isKind(room, 'room') ? room.id : refuse(text, 'a room');
}

function doorNamed(world: World, text: string): string {
  if (['', 'none', '<none>'].includes(text.toLowerCase())) return '<None>';
  const door = entityNamed(world, text, 'item');
  return isKind(door, 'item') ? door.id : refuse(text, 'an item, or none');
}

/** A location means nothing without its type, so both are set. */
function placeNamed(world: World, text: string): Record<string, Value> {
  const holder = ['room', 'item', 'character']
    .map((kind) => attempt(() => entityNamed(world, text, kind)))
    .find((entity) => entity);
  if (holder === world.player || (!holder && text.toLowerCase() === 'player')) {
    return { locationType: 'LT_PLAYER', location: '' };
  }
  if (holder && isKind(holder, 'room')) return { locationType: 'LT_ROOM', location: holder.id };
  if (holder && isKind(holder, 'item')) return { locationType: 'LT_IN_OBJECT', location: holder.id };
  if (holder && isKind(holder, 'character')) return { locationType: 'LT_CHARACTER', location: holder.name };
  if (isNowhere(text)) return { locationType: 'LT_NULL', location: '' };
  return refuse(text, 'a room, an item or a character of this game, (player) or nowhere');
}
