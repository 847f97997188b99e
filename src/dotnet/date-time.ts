/** A clock reading with no time zone, in the years 1 to 9999. */
export interface DateTime {
  /** Milliseconds from 1970-01-01 00:00, so that `Date`'s UTC accessors give the reading. */
  readonly ms: number;
}

/** `DateTime.MinValue`: 0001-01-01 00:00. */
export const MIN_DATE: DateTime = { ms: -62_135_596_800_000 };
