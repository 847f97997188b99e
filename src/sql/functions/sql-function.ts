import type { DateTime } from '../../dotnet/date-time.ts';
import type { Cell, Kind } from '../types.ts';

/** What a function may know of the statement that calls it. */
export interface Moment {
  readonly seed: number;
  readonly now: DateTime;
  /** How many random words the statement has drawn. */
  draws: number;
}

/** A function that we add to SQLite. Any NULL argument makes its result NULL, without a call. */
export interface SqlFunction {
  readonly parameters: readonly Kind[];
  /** Values for the last parameters, where they may be left out. */
  readonly defaults?: readonly number[];
  readonly result: Kind;
  readonly run: (args: readonly Cell[], moment: Moment) => Cell;
}

type Arguments<Kinds extends readonly Kind[]> = {
  [Index in keyof Kinds]: Kinds[Index] extends 'text' ? string : number;
};

export function define<const Kinds extends readonly Kind[]>(
  parameters: Kinds,
  result: Kind,
  run: (args: Arguments<Kinds>, moment: Moment) => Cell,
  defaults?: readonly number[],
): SqlFunction {
  // The translator converts each argument to its parameter's kind.
  return { parameters, result, defaults, run: run as SqlFunction['run'] };
}

/** The name under which SQLite knows a function, clear of its own. */
export function sqliteName(name: string): string {
  return `compact_${name}`;
}
