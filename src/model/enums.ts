/** Each list is in the order of RAGS's numbering, from 0. */
export const DIRECTIONS = [
  'Empty',
  'North',
  'South',
  'East',
  'West',
  'Up',
  'Down',
  'NorthEast',
  'NorthWest',
  'SouthWest',
  'SouthEast',
  'In',
  'Out',
] as const;
export const GENDERS = ['Male', 'Female', 'Other'] as const;
export const LOCATION_TYPES = [
  'LT_NULL',
  'LT_IN_OBJECT',
  'LT_ON_OBJECT',
  'LT_ROOM',
  'LT_PLAYER',
  'LT_CHARACTER',
  'LT_PORTAL',
] as const;
export const VARIABLE_TYPES = [
  'VT_UNINITIALIZED',
  'VT_NUMBER',
  'VT_STRING',
  'VT_DATETIME',
  'VT_NUMBERARRAY',
  'VT_STRINGARRAY',
  'VT_DATETIMEARRAY',
] as const;
export const TIMER_TYPES = ['TT_RUNALWAYS', 'TT_LENGTH'] as const;
export const SORT_ORDERS = ['SO_NATURAL', 'SO_ALPHA', 'SO_LILO'] as const;
export const INPUT_TYPES = ['None', 'Object', 'Character', 'ObjectOrCharacter', 'Text', 'Custom', 'Inventory'] as const;
export const JOINERS = ['CT_Uninitialized', 'And', 'Or'] as const;

/** A member's name. .NET keeps a number that has no member, and writes it in digits. */
export type Member<Names extends readonly string[]> = Names[number] | `${number}`;

export type Direction = Member<typeof DIRECTIONS>;
export type Gender = Member<typeof GENDERS>;
export type LocationType = Member<typeof LOCATION_TYPES>;
export type VariableType = Member<typeof VARIABLE_TYPES>;
export type TimerType = Member<typeof TIMER_TYPES>;
export type SortOrder = Member<typeof SORT_ORDERS>;
export type InputType = Member<typeof INPUT_TYPES>;
export type Joiner = Member<typeof JOINERS>;

export function memberOf<Names extends readonly string[]>(names: Names, number: number): Member<Names> {
  return names[number] ?? `${number}`;
}

export function numberOf<Names extends readonly string[]>(names: Names, member: Member<Names>): number {
  const index = names.indexOf(member);
  return index >= 0 ? index : Number(member);
}

/** .NET's `Enum.Parse`: a trimmed name, or any 32-bit integer. */
export function parseMember<Names extends readonly string[]>(
  names: Names,
  text: string,
  ignoreCase = false,
): Member<Names> | undefined {
  const trimmed = text.trim();
  if (/^[+-]?\d+$/.test(trimmed)) {
    const number = Number(trimmed);
    return number === (number | 0) ? memberOf(names, number | 0) : undefined;
  }
  const lower = trimmed.toLowerCase();
  return names.find((name) => (ignoreCase ? name.toLowerCase() === lower : name === trimmed));
}

/** The order of a new room's exits, which is not that of the directions' numbers. */
export const EXIT_ORDER: readonly Direction[] = [
  'North',
  'South',
  'West',
  'East',
  'Up',
  'Down',
  'NorthWest',
  'NorthEast',
  'SouthWest',
  'SouthEast',
  'In',
  'Out',
];

/** The UUIDs that RAGS reserves. They have no row. */
export const CURRENT_ROOM_ID = '00000000-0000-0000-0000-000000000001';
export const VOID_ROOM_ID = '00000000-0000-0000-0000-000000000002';
export const SELF_ID = '00000000-0000-0000-0000-000000000004';
