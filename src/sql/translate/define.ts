import { SqlError } from '../errors.ts';
import { columnSql, quoteName, type Column, type TableShape } from '../types.ts';
import { parseTable, type Context } from './context.ts';
import { parseType, stored } from './convert.ts';
import { parseValue } from './expression.ts';
import { parseColumn } from './modify.ts';

/** A change to the tables themselves. */
export interface Definition {
  readonly statements: readonly string[];
  readonly table: TableShape;
  readonly dropped?: boolean;
}

/** What follows CREATE TABLE. */
export function parseCreateTable(context: Context): Definition {
  const { tokens, catalog } = context;
  const name = tokens.name();
  if (catalog.has(name.toLowerCase())) throw new SqlError(`The specified table already exists. [ ${name} ]`);
  const columns: Column[] = [];
  const table = { name, columns };
  const parts = tokens.inParentheses(() =>
    tokens.list(() => {
      if (tokens.accept('CONSTRAINT')) tokens.name();
      if (tokens.accept('PRIMARY', 'KEY') || tokens.accept('UNIQUE')) return `UNIQUE ${parseKey(context, table)}`;
      const column = parseNewColumn(context);
      columns.push(column);
      return columnSql(column);
    }),
  );
  return { statements: [`CREATE TABLE ${quoteName(name)} (${parts.join(', ')})`], table };
}

/** What follows DROP TABLE. */
export function parseDropTable(context: Context): Definition {
  const table = parseTable(context);
  return { statements: [`DROP TABLE ${quoteName(table.name)}`], table, dropped: true };
}

/** What follows ALTER TABLE. */
export function parseAlterTable(context: Context): Definition {
  const { tokens } = context;
  const table = parseTable(context);
  const name = quoteName(table.name);
  if (tokens.accept('DROP', 'COLUMN')) {
    const dropped = parseColumn(context, table);
    return {
      statements: [`ALTER TABLE ${name} DROP COLUMN ${quoteName(dropped.name)}`],
      table: { ...table, columns: table.columns.filter((column) => column !== dropped) },
    };
  }
  tokens.expect('ADD');
  tokens.accept('COLUMN');
  const column = parseNewColumn(context);
  return {
    // SQLite cannot add a constraint to a table that exists.
    statements: [
      `ALTER TABLE ${name} ADD COLUMN ${columnSql({ ...column, constraints: '' })}`,
      `UPDATE ${name} SET ${quoteName(column.name)} = ${column.initial ?? 'NULL'}`,
    ],
    table: { ...table, columns: [...table.columns, column] },
  };
}

/** What follows CREATE, for an index. SQLite makes its own, so only a unique one has an effect. */
export function parseCreateIndex(context: Context): Definition {
  const { tokens } = context;
  const unique = tokens.accept('UNIQUE');
  tokens.accept('NONCLUSTERED');
  tokens.expect('INDEX');
  const name = tokens.name();
  tokens.expect('ON');
  const table = parseTable(context);
  const index = `${quoteName(`${table.name} ${name}`)} ON ${quoteName(table.name)} ${parseKey(context, table)}`;
  return { statements: unique ? [`CREATE UNIQUE INDEX ${index}`] : [], table };
}

function parseKey(context: Context, table: TableShape): string {
  const { tokens } = context;
  const parsePart = (): string => {
    const { name } = parseColumn(context, table);
    tokens.acceptOneOf(['ASC', 'DESC']);
    return quoteName(name);
  };
  return `(${tokens.inParentheses(() => tokens.list(parsePart)).join(', ')})`;
}

function parseNewColumn(context: Context): Column {
  const { tokens } = context;
  const name = tokens.name();
  const type = parseType(tokens);
  let identity: Column['identity'];
  let initial: string | undefined;
  let constraints = '';
  for (;;) {
    if (tokens.accept('CONSTRAINT')) tokens.name();
    if (tokens.accept('NOT', 'NULL')) constraints += ' NOT NULL';
    else if (tokens.accept('PRIMARY', 'KEY')) constraints += ' NOT NULL UNIQUE';
    else if (tokens.accept('UNIQUE')) constraints += ' UNIQUE';
    else if (tokens.accept('DEFAULT')) initial = stored(parseValue(context), type);
    else if (tokens.accept('IDENTITY')) {
      const [first = 1, step = 1] = tokens.at('(')
        ? tokens.inParentheses(() => tokens.list(() => tokens.integer()))
        : [];
      identity = { first, step };
    } else if (!tokens.accept('NULL')) return { name, type, identity, initial, constraints };
  }
}
