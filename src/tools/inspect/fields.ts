import { GENDERS, INPUT_TYPES, LOCATION_TYPES, TIMER_TYPES } from '../../model/enums.ts';
import { read } from '../../model/world/journal.ts';
import { originOf, type Entity, type EntityKind } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { CHILD_LISTS, childrenOf, valueFieldOf } from './naming.ts';
import type { Target, Value, ValueTarget, ValueType } from './target.ts';

/** The fields whose type cannot be told from their value. */
const TYPES: Readonly<Partial<Record<EntityKind, Readonly<Record<string, ValueType>>>>> = {
  player: { gender: GENDERS, room: 'room', startingRoom: 'room' },
  exit: { destination: 'room', portal: 'door' },
  item: { locationType: LOCATION_TYPES, location: 'location' },
  character: { gender: GENDERS, room: 'room' },
  variable: { array: 'array' },
  timer: { type: TIMER_TYPES, turnNumber: 'integer', length: 'integer', seconds: 'integer' },
  status: { width: 'integer' },
  action: { inputType: INPUT_TYPES },
};

const HIDDEN = ['style', ...Object.values(CHILD_LISTS)];

/** What identifies a thing, or says how the rest of it is stored, stays as the game has it. */
function isFixed(kind: EntityKind, field: string): boolean {
  if (kind === 'media') return field !== 'layers';
  if (kind === 'variable') return field === 'name' || field === 'type';
  return field === 'id' || field === 'direction';
}

export function typeOfValue(value: Value): ValueType {
  if (typeof value === 'object') return Array.isArray(value) ? 'texts' : 'date';
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
}

export function fieldOf(entity: Entity, field: string): ValueTarget {
  const { kind } = originOf(entity);
  const value = read(entity, field) as Value;
  const type = TYPES[kind]?.[field] ?? typeOfValue(value);
  return { is: 'value', value, type, ...(!isFixed(kind, field) && { slot: { entity, field } }) };
}

/** The value that a target stands for: itself, or that of a variable or a custom property. */
export function valueOf(target: Target): ValueTarget | undefined {
  if (target.is !== 'entity') return target.is === 'value' ? target : undefined;
  const field = valueFieldOf(target.entity);
  return field === undefined ? undefined : fieldOf(target.entity, field);
}

/** An entity's fields and lists of children. Each is made on demand, since actions are read lazily. */
export type Fields = ReadonlyMap<string, () => Target>;

export function fieldsOf(entity: Entity): Fields {
  const fields = new Map<string, () => Target>();
  for (const field of Object.keys(entity).sort(nameFirst)) {
    if (!HIDDEN.includes(field) && typeof read(entity, field) !== 'function')
      fields.set(field, () => fieldOf(entity, field));
  }
  const valueField = valueFieldOf(entity);
  if (valueField) fields.set('value', () => fieldOf(entity, valueField));
  for (const [kind, field] of Object.entries(CHILD_LISTS) as [EntityKind, string][]) {
    if (field in entity)
      fields.set(field, () => ({ is: 'list', kind, entities: childrenOf(entity, kind), owner: entity }));
  }
  return fields;
}

function nameFirst(a: string, b: string): number {
  return Number(b === 'name') - Number(a === 'name');
}

export function fieldsOfGame({ game, progress }: World): Fields {
  const values: Record<string, Value> = { ...game.settings, turns: progress.turns, inputData: progress.inputData };
  return new Map(
    Object.entries(values).map(([field, value]) => [field, () => ({ is: 'value', value, type: typeOfValue(value) })]),
  );
}
