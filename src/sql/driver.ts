import type { Cell } from './types.ts';

/** An empty SQLite database in memory. Its methods throw an `Error` with SQLite's message. */
export interface Driver {
  /** Runs a statement once for each set of parameters, and returns how many rows the last run changed. */
  run(sql: string, parameterSets?: Iterable<readonly Cell[]>): number;
  query(sql: string): Iterable<readonly Cell[]>;
  defineFunction(name: string, arity: number, run: (...args: Cell[]) => Cell): void;
  close(): void;
}
