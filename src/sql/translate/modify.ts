import { SqlError } from '../errors.ts';
import { quoteName, sameName, type Column, type TableShape } from '../types.ts';
import { parseTable, sourceOf, unknownColumn, within, type Context, type Typed } from './context.ts';
import { NULL, stored } from './convert.ts';
import { parseValue } from './expression.ts';
import { sourceOfQuery } from './from.ts';
import { parseQuery, parseWhere } from './select.ts';

const TARGET = 'target';

export function parseColumn({ tokens }: Context, table: TableShape): Column {
  let name = tokens.name();
  if (tokens.accept('.')) name = tokens.name();
  const column = table.columns.find((column) => sameName(column.name, name));
  if (!column) throw unknownColumn(name);
  return column;
}

function parseWritableColumn(context: Context, table: TableShape): Column {
  const column = parseColumn(context, table);
  if (column.identity) throw new SqlError(`The column cannot be modified. [ Column name = ${column.name} ]`);
  return column;
}

function parseNewValue(context: Context, column: Column | undefined): Typed {
  if (!context.tokens.accept('DEFAULT')) return parseValue(context);
  return column?.initial === undefined ? NULL : { sql: column.initial, type: column.type };
}

/** What follows INSERT. */
export function parseInsert(context: Context): string {
  const { tokens } = context;
  tokens.accept('INTO');
  const table = parseTable(context);
  const targets =
    tokens.at('(') && !tokens.at('(', 'SELECT')
      ? tokens.inParentheses(() => tokens.list(() => parseWritableColumn(context, table)))
      : table.columns.filter(({ identity }) => !identity);
  const insert = `INSERT INTO ${quoteName(table.name)}`;
  if (tokens.accept('VALUES')) {
    const rows = tokens.list(() => {
      let index = 0;
      return tokens.inParentheses(() => tokens.list(() => parseNewValue(context, targets[index++])));
    });
    return `${insert} VALUES ${rows.map((row, index) => `(${wholeRow(table, targets, row, String(index + 1))})`).join(', ')}`;
  }
  const query = parseQuery(context);
  const { columns } = sourceOfQuery(query, '', 'given');
  return `${insert} SELECT ${wholeRow(table, targets, columns, 'row_number() OVER ()')} FROM (${query.sql}) given`;
}

/** A value for every column. `ordinal` counts the statement's new rows from 1. */
function wholeRow(table: TableShape, targets: readonly Column[], values: readonly Typed[], ordinal: string): string {
  if (values.length !== targets.length) {
    throw new SqlError('The number of columns in the query and the table must match.');
  }
  const cells = table.columns.map((column) => {
    const value = values[targets.indexOf(column)];
    if (value) return stored(value, column.type);
    if (!column.identity) return column.initial ?? 'NULL';
    const { first, step } = column.identity;
    const latest = `(SELECT ${step < 0 ? 'MIN' : 'MAX'}(${quoteName(column.name)}) FROM ${quoteName(table.name)})`;
    return `COALESCE(${latest}, ${first - step}) + ${step} * ${ordinal}`;
  });
  return cells.join(', ');
}

function parseTarget(outer: Context): { table: TableShape; sql: string; context: Context } {
  const table = parseTable(outer);
  const context = within(outer, [sourceOf(table, table.name, TARGET)]);
  return { table, sql: `${quoteName(table.name)} AS ${TARGET}`, context };
}

/** What follows UPDATE. */
export function parseUpdate(outer: Context): string {
  const { tokens } = outer;
  const { table, sql, context } = parseTarget(outer);
  tokens.expect('SET');
  const changes = tokens.list(() => {
    const column = parseWritableColumn(context, table);
    tokens.expect('=');
    return `${quoteName(column.name)} = ${stored(parseNewValue(context, column), column.type)}`;
  });
  return `UPDATE ${sql} SET ${changes.join(', ')}${parseWhere(context)}`;
}

/** What follows DELETE. */
export function parseDelete(outer: Context): string {
  outer.tokens.accept('FROM');
  const { sql, context } = parseTarget(outer);
  return `DELETE FROM ${sql}${parseWhere(context)}`;
}
