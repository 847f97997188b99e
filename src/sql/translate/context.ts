import { SqlError } from '../errors.ts';
import { quoteName, sameName, type SqlType, type TableShape } from '../types.ts';
import type { Cursor } from './cursor.ts';

/** An expression in SQLite's dialect, safe to use as an operand, with the type that it has in Compact's. */
export interface Typed {
  readonly sql: string;
  readonly type: SqlType;
  /** Set where the expression is just a text in quotes. */
  readonly literal?: string;
  /** Set where it is just a column, and for the items of a SELECT that have a name. */
  readonly name?: string;
}

/** A table or a subquery in a FROM clause. */
export interface Source {
  readonly name: string;
  readonly columns: readonly Typed[];
}

/** A SELECT whose columns are named by `resultColumn`. */
export interface Query {
  readonly sql: string;
  readonly columns: readonly Typed[];
}

/** The tables that exist, by their names in lower case. */
export type Catalog = ReadonlyMap<string, TableShape>;

export interface Context {
  readonly tokens: Cursor;
  readonly catalog: Catalog;
  /** The sources of each enclosing query, innermost first. */
  readonly scopes: readonly (readonly Source[])[];
  /** Expressions hold queries and queries hold expressions; this spares their files an import cycle. */
  readonly parseQuery: (context: Context) => Query;
}

export function within(context: Context, sources: readonly Source[]): Context {
  return { ...context, scopes: [sources, ...context.scopes] };
}

export function resultColumn(index: number): string {
  return `c${index}`;
}

/** Reads a table's name. Only the catalog's tables can be named, so SQLite's own are out of reach. */
export function parseTable({ tokens, catalog }: Context): TableShape {
  let name = tokens.name();
  while (tokens.accept('.')) name = tokens.name();
  const table = catalog.get(name.toLowerCase());
  if (!table) throw new SqlError(`The specified table does not exist. [ ${name} ]`);
  return table;
}

/** A table under `name`, which SQLite knows as `alias`. */
export function sourceOf(table: TableShape, name: string, alias: string): Source {
  const columns = table.columns.map(({ name, type }) => ({ sql: `${alias}.${quoteName(name)}`, type, name }));
  return { name, columns };
}

export function unknownColumn(name: string, table = ''): SqlError {
  return new SqlError(`The column name is not valid. [ Node name (if any) = ${table},Column name = ${name} ]`);
}

export function findColumn({ scopes }: Context, name: string, table?: string): Typed {
  for (const sources of scopes) {
    const [column, rival] = sources
      .filter((source) => table === undefined || sameName(source.name, table))
      .flatMap(({ columns }) => columns.filter((column) => sameName(column.name ?? '', name)));
    if (rival) throw new SqlError(`The column name is ambiguous. [ Column name = ${name} ]`);
    if (column) return column;
  }
  throw unknownColumn(name, table);
}
