import { findNamed } from '../../model/names.ts';
import type { Table, Value } from '../../model/tables.ts';
import { type ChildMapping, fieldsOf, type Mapping } from './fields.ts';
import { type Owner, ownerCounter } from './row-reader.ts';
import { SCHEMA, TWIN_COLUMN } from './schema.ts';
import { asText } from './values.ts';

type Cells = Record<string, Value>;

/** An owner's key, and its rows in one child table. */
type Family<Entity> = readonly [key: string, children: readonly Entity[]];

function cellsOf<Entity>(mapping: Mapping<Entity>, entity: Entity): Cells {
  return Object.fromEntries(fieldsOf(mapping).map(([key, field]) => [field.column, field.write(entity[key])]));
}

/** Numbers the rows, and gives the columns that the model has no field for an empty value, as RAGS needs. */
function tableOfCells(name: string, rows: readonly Cells[]): Table {
  const columns = [...(findNamed(SCHEMA, name)?.columns ?? [])];
  if (rows.some((cells) => TWIN_COLUMN.name in cells)) columns.push(TWIN_COLUMN);
  return {
    columns: columns.map((column) => column.name),
    rows: () =>
      rows.map((cells, index) =>
        columns.map(({ name: column, type, whenMissing = type === 'bit' ? false : '' }) =>
          column === 'ID' ? index + 1 : (cells[column] ?? whenMissing),
        ),
      ),
  };
}

export function tableOf<Entity>(mapping: Mapping<Entity>, entities: readonly Entity[]): Table {
  return tableOfCells(
    mapping.table,
    entities.map((entity) => cellsOf(mapping, entity)),
  );
}

/** The keys whose owners do not all have the same rows. */
function unequalTwins(families: readonly (Owner & { rows: readonly Cells[] })[]): Set<string> {
  const fingerprint = (rows: readonly Cells[]): string =>
    JSON.stringify(rows.map((cells) => Object.values(cells).map(asText)));
  const firsts = new Map(families.filter(({ twin }) => twin === 0).map(({ key, rows }) => [key, rows]));
  const unequal = families.filter(
    ({ key, twin, rows }) => twin > 0 && fingerprint(rows) !== fingerprint(firsts.get(key) ?? []),
  );
  return new Set(unequal.map(({ key }) => key));
}

/** Owners with one key share their rows, which are written once, unless they differ. */
export function childTableOf<Entity>(mapping: ChildMapping<Entity>, families: readonly Family<Entity>[]): Table {
  const ownerOf = ownerCounter();
  const owners = families.map(([stored, children]) => ({
    ...ownerOf(stored),
    stored,
    rows: children.map((child) => cellsOf(mapping, child)),
  }));
  const unequal = unequalTwins(owners);
  const rows = owners.flatMap(({ key, twin, stored, rows: own }) => {
    if (twin > 0 && !unequal.has(key)) return [];
    const link = {
      ...(mapping.owner && { [mapping.owner]: stored }),
      ...(unequal.has(key) && { [TWIN_COLUMN.name]: twin }),
    };
    return own.map((cells) => ({ ...cells, ...link }));
  });
  return tableOfCells(mapping.table, rows);
}
