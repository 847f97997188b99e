/** The codes of .NET's binary serialization (MS-NRBF), as far as RAGS's files use them. */

export const RECORD = {
  objectLikeEarlier: 1,
  systemObject: 4,
  object: 5,
  string: 6,
  array: 7,
  boxed: 8,
  reference: 9,
  null: 10,
  end: 11,
  library: 12,
  shortNullRun: 13,
  longNullRun: 14,
  primitiveArray: 15,
  objectArray: 16,
  stringArray: 17,
} as const;

/** What a layout says that a member holds. */
export const KIND = {
  primitive: 0,
  string: 1,
  object: 2,
  systemClass: 3,
  class: 4,
  objectArray: 5,
  stringArray: 6,
  primitiveArray: 7,
} as const;

export const PRIMITIVE = {
  boolean: 1,
  byte: 2,
  char: 3,
  decimal: 5,
  double: 6,
  int16: 7,
  int32: 8,
  int64: 9,
  signedByte: 10,
  single: 11,
  timeSpan: 12,
  dateTime: 13,
  uint16: 14,
  uint32: 15,
  uint64: 16,
} as const;

export const ROOT_ID = 1;

/** The first record of every stream: the root's id, no headers, version 1.0. */
export const HEADER: readonly number[] = [0, ROOT_ID, 0, 0, 0, 0xff, 0xff, 0xff, 0xff, 1, 0, 0, 0, 0, 0, 0, 0];

export const TICKS_PER_MILLISECOND = 10_000n;
