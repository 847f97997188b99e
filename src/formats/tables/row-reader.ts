import type { Tables } from '../../model/tables.ts';
import { type ChildMapping, fieldsOf, type Mapping, ownerKey } from './fields.ts';
import { TWIN_COLUMN } from './schema.ts';
import { type Row, StoredTable } from './stored-table.ts';
import { asInteger, asText } from './values.ts';

export type Mutable<Entity> = { -readonly [Key in keyof Entity]: Entity[Key] };

/** Which row of its table an owner is: its key, and how many earlier rows have the same. */
export interface Owner {
  readonly key: string;
  readonly twin: number;
}

/** Call the result with the key of each row of an owners' table, in order. */
export function ownerCounter(): (key: string) => Owner {
  const counts = new Map<string, number>();
  return (stored) => {
    const key = ownerKey(stored);
    const twin = counts.get(key) ?? 0;
    counts.set(key, twin + 1);
    return { key, twin };
  };
}

const NONE: readonly never[] = [];

function entityReader<Entity>(table: StoredTable, mapping: Mapping<Entity>): (row: Row) => Mutable<Entity> {
  const base = mapping.create();
  const cells = fieldsOf(mapping).map(([key, field]) => ({
    key,
    index: table.indexOf(field.column),
    usual: field.write(base[key]),
    read: table.column(field.column, field.read),
  }));
  return (row) => {
    const entity = mapping.create();
    // Most cells hold what the base has already. Passing them over shortens every start.
    for (let at = 0, cell = cells[0]; cell; cell = cells[++at]) {
      if (row[cell.index] !== cell.usual) entity[cell.key] = cell.read(row);
    }
    return entity;
  };
}

/** Makes the model's objects from a file's rows, in stored order. They are new, so the caller may complete them. */
export class RowReader {
  constructor(
    readonly fileName: string,
    private readonly tables: Tables,
  ) {}

  all<Entity>(mapping: Mapping<Entity>): Mutable<Entity>[] {
    const table = new StoredTable(this.fileName, this.tables, mapping.table);
    return Array.from(table.rows(), entityReader(table, mapping));
  }

  first<Entity>(mapping: Mapping<Entity>): Mutable<Entity> | undefined {
    const table = new StoredTable(this.fileName, this.tables, mapping.table);
    const [row] = table.rows();
    return row && entityReader(table, mapping)(row);
  }

  children<Entity>(mapping: ChildMapping<Entity>): (owner: Owner) => readonly Entity[] {
    const table = new StoredTable(this.fileName, this.tables, mapping.table);
    const read = entityReader(table, mapping);
    const keyIn = mapping.owner ? table.column(mapping.owner, asText) : () => '';
    const twinIn = table.column(TWIN_COLUMN.name, (value) => (value === null ? '' : `\0${asInteger(value)}`));
    const hasTwins = table.has(TWIN_COLUMN.name);
    const lists = new Map<string, Entity[]>();
    let list: Entity[] = [];
    let lastKey: string | undefined;
    for (const row of table.rows()) {
      const stored = keyIn(row);
      const twin = hasTwins ? twinIn(row) : '';
      // An owner's rows mostly come together.
      if (stored + twin !== lastKey) {
        lastKey = stored + twin;
        const key = ownerKey(stored) + twin;
        lists.set(key, (list = lists.get(key) ?? []));
      }
      list.push(read(row));
    }
    return ({ key, twin }) => (hasTwins ? lists.get(`${key}\0${twin}`) : undefined) ?? lists.get(key) ?? NONE;
  }
}
