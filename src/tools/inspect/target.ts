import type { DateTime } from '../../dotnet/date-time.ts';
import type { ArrayRow } from '../../model/game.ts';
import type { Entity, EntityKind } from '../../model/world/origin.ts';

export type Value = boolean | number | string | DateTime | readonly ArrayRow[];

/** How a typed value is read. A list of names is an enumeration. */
export type ValueType =
  | 'text'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'date'
  | 'texts'
  | 'array'
  | 'room'
  | 'door'
  | 'location'
  | readonly string[];

/** Where a value is kept. `cell` is a row, or a row and column, of an array. */
export interface Slot {
  readonly entity: Entity;
  readonly field: string;
  readonly cell?: readonly number[];
}

export interface ValueTarget {
  readonly is: 'value';
  readonly value: Value;
  readonly type: ValueType;
  /** Absent if play cannot change the value. */
  readonly slot?: Slot;
}

export interface ListTarget {
  readonly is: 'list';
  readonly kind: EntityKind;
  readonly entities: readonly Entity[];
  readonly owner?: Entity;
}

/** What a reference names. */
export type Target =
  { readonly is: 'game' } | { readonly is: 'entity'; readonly entity: Entity } | ListTarget | ValueTarget;
