import type { DateTime } from '../dotnet/date-time.ts';

/** A long text or a binary value, fetched only when asked for. */
export interface LongValue {
  readonly kind: 'text' | 'bytes';
  text(): string;
  /** All the bytes, or only the first `limit`. */
  bytes(limit?: number): Uint8Array;
}

export type Value = null | boolean | number | string | DateTime | LongValue;

export interface Table {
  readonly columns: readonly string[];
  /** In stored order, each with a value for every column. */
  rows(): Iterable<readonly Value[]>;
}

/** A game as the rows of RAGS's database. */
export interface Tables {
  /** Finds a table whatever the case of its name. */
  table(name: string): Table | undefined;
}
