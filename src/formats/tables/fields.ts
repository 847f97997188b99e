import type { DateTime } from '../../dotnet/date-time.ts';
import { type Member, memberOf, numberOf } from '../../model/enums.ts';
import type { Value } from '../../model/tables.ts';
import { asBit, asDate, asInteger, asNumber, asText } from './values.ts';

/** How one field of the model is kept in a column. */
export interface Field<Type> {
  readonly column: string;
  read(value: Value): Type;
  write(field: Type): Value;
}

/** How a table's rows and the model's objects correspond, in both directions. */
export interface Mapping<Entity> {
  readonly table: string;
  /** A new object, with the fields that no column gives. Each table has its own, so that V8 can copy it by shape. */
  readonly create: () => Entity;
  readonly fields: { readonly [Key in keyof Entity]?: Field<Entity[Key]> };
}

/** A table whose rows belong to those of another. The player's have no owner column. */
export interface ChildMapping<Entity> extends Mapping<Entity> {
  readonly owner?: string;
}

export function fieldsOf<Entity>({ fields }: Mapping<Entity>): [keyof Entity, Field<Entity[keyof Entity]>][] {
  return Object.entries(fields) as [keyof Entity, Field<Entity[keyof Entity]>][];
}

function plain<Type extends Value>(read: (value: Value) => Type): (column: string) => Field<Type> {
  return (column) => ({ column, read, write: (field) => field });
}

export const text = plain<string>(asText);
export const bit = plain<boolean>(asBit);
export const integer = plain<number>(asInteger);
export const float = plain<number>(asNumber);
export const date = plain<DateTime>(asDate);
/** The cell as it is, so that a long value stays unread. */
export const unread = plain<Value>((value) => value);

export function member<Names extends readonly string[]>(column: string, names: Names): Field<Member<Names>> {
  return { column, read: (value) => memberOf(names, asInteger(value)), write: (field) => numberOf(names, field) };
}

export function commaList(column: string): Field<readonly string[]> {
  return { column, read: (value) => asText(value).split(',').filter(Boolean), write: (names) => names.join(',') };
}

/** The database matches an owner's key ignoring case and trailing spaces. */
export function ownerKey(key: string): string {
  let end = key.length;
  while (end > 0 && key[end - 1] === ' ') end--;
  return key.slice(0, end).toLowerCase();
}
