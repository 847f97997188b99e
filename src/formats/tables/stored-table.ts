import { findNamed } from '../../model/names.ts';
import type { Table, Tables, Value } from '../../model/tables.ts';
import { Damage, damaged } from '../damage.ts';
import { SCHEMA } from './schema.ts';

export type Row = readonly Value[];

/** One of a file's tables, read by column name. A table or a column that the file lacks is filled in. */
export class StoredTable {
  private readonly table: Table | undefined;
  private readonly lowerNames: readonly string[];

  constructor(
    private readonly fileName: string,
    tables: Tables,
    private readonly name: string,
  ) {
    this.table = tables.table(name);
    this.lowerNames = this.table?.columns.map((column) => column.toLowerCase()) ?? [];
  }

  get exists(): boolean {
    return this.table !== undefined;
  }

  /** -1 if the file lacks the column. */
  indexOf(column: string): number {
    return this.lowerNames.indexOf(column.toLowerCase());
  }

  has(column: string): boolean {
    return this.indexOf(column) >= 0;
  }

  rows(): Iterable<Row> {
    return this.table?.rows() ?? [];
  }

  /** Gives the function that takes this column from a row and converts it. */
  column<Type>(column: string, read: (value: Value) => Type): (row: Row) => Type {
    const index = this.indexOf(column);
    if (index < 0) {
      const filler = read(findNamed(findNamed(SCHEMA, this.name)?.columns ?? [], column)?.whenMissing ?? null);
      return () => filler;
    }
    return (row) => {
      try {
        return read(row[index] ?? null);
      } catch (error) {
        if (!(error instanceof Damage)) throw error;
        throw damaged(this.fileName, `the column ${column} of the table ${this.name} ${error.message}`);
      }
    };
  }
}
