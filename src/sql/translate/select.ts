import { SqlError } from '../errors.ts';
import { sameName } from '../types.ts';
import { resultColumn, unknownColumn, within, type Context, type Query, type Typed } from './context.ts';
import { coerce, commonType, invoke, NULL } from './convert.ts';
import { parseCondition, parseValue } from './expression.ts';
import { parseFrom, sourceOfQuery } from './from.ts';
import { keyOf } from './operators.ts';

/** A SELECT up to where ORDER BY would come. */
interface Select extends Query {
  readonly top?: string;
  /** What its ORDER BY can see. */
  readonly context: Context;
}

const SET_OPERATORS = ['UNION', 'EXCEPT', 'INTERSECT'];

export function parseQuery(outer: Context): Query {
  const { tokens } = outer;
  let select = parseSelect(outer);
  for (let operator; (operator = tokens.acceptOneOf(SET_OPERATORS));) {
    select = combine(outer, select, tokens.accept('ALL') ? `${operator} ALL` : operator, parseSelect(outer));
  }
  const order = tokens.accept('ORDER', 'BY') ? ` ORDER BY ${tokens.list(() => parseOrdering(select)).join(', ')}` : '';
  return { sql: select.sql + order + (parseOffset(outer) ?? limitOf(select)), columns: select.columns };
}

export function parseWhere(context: Context): string {
  return context.tokens.accept('WHERE') ? ` WHERE ${parseCondition(context)}` : '';
}

function limitOf({ top }: Select): string {
  return top === undefined ? '' : ` LIMIT ${top}`;
}

function selectList(columns: readonly Typed[]): string {
  return columns.map(({ sql }, index) => `${sql} COLLATE NOCASE AS ${resultColumn(index)}`).join(', ');
}

function parseSelect(outer: Context): Select {
  const { tokens } = outer;
  if (tokens.at('('))
    return selectAll(
      outer,
      tokens.inParentheses(() => parseQuery(outer)),
    );
  tokens.expect('SELECT');
  const quantifier = tokens.acceptOneOf(['DISTINCT', 'ALL']) ?? '';
  const top = tokens.accept('TOP') ? parseTop(outer) : undefined;

  // The items' types depend on the tables, so FROM is read first.
  const itemsStart = tokens.position;
  tokens.skipTo(['FROM', 'SELECT']);
  const from = tokens.accept('FROM') ? parseFrom(outer) : undefined;
  const fromEnd = tokens.position;
  const context = within(outer, from?.sources ?? []);
  tokens.position = itemsStart;
  const columns = tokens.list(() => parseItem(context)).flat();
  if (from) {
    tokens.expect('FROM');
    tokens.position = fromEnd;
  }

  let sql = `SELECT ${quantifier} ${selectList(columns)}${from ? ` FROM ${from.sql}` : ''}${parseWhere(context)}`;
  if (tokens.accept('GROUP', 'BY')) sql += ` GROUP BY ${tokens.list(() => termOf(parseValue(context))).join(', ')}`;
  if (tokens.accept('HAVING')) sql += ` HAVING ${parseCondition(context)}`;
  return { sql, columns, top, context };
}

function rowCount(context: Context): string {
  return invoke('rowCount', coerce(parseValue(context), 'int').sql).sql;
}

function parseTop(context: Context): string {
  const { tokens } = context;
  if (tokens.at('(')) return tokens.inParentheses(() => rowCount(context));
  return invoke('rowCount', String(tokens.integer())).sql;
}

function parseOffset(context: Context): string | undefined {
  const { tokens } = context;
  const parseRows = (): string => {
    const count = rowCount(context);
    return tokens.acceptOneOf(['ROW', 'ROWS']) ? count : tokens.fail();
  };
  if (!tokens.accept('OFFSET')) return undefined;
  const offset = parseRows();
  if (!tokens.accept('FETCH', 'NEXT') && !tokens.accept('FETCH', 'FIRST')) return ` LIMIT -1 OFFSET ${offset}`;
  const limit = parseRows();
  tokens.expect('ONLY');
  return ` LIMIT ${limit} OFFSET ${offset}`;
}

function parseItem(context: Context): Typed[] {
  const { tokens, scopes } = context;
  const table = tokens.peek(1).key === '.' && tokens.peek(2).key === '*' ? tokens.name() : undefined;
  if (tokens.accept('*') || tokens.accept('.', '*')) {
    const sources = scopes[0]?.filter(({ name }) => table === undefined || sameName(name, table));
    if (!sources?.length) throw unknownColumn('*', table);
    return sources.flatMap(({ columns }) => columns);
  }
  if (tokens.atName() && tokens.peek(1).key === '=') {
    const name = tokens.name();
    tokens.expect('=');
    return [{ ...parseValue(context), name }];
  }
  const value = parseValue(context);
  const named = tokens.accept('AS') || tokens.atName();
  if (tokens.peek().kind === 'text') return [{ ...value, name: tokens.next().value }];
  return [named ? { ...value, name: tokens.name() } : value];
}

/** A term of ORDER BY or GROUP BY, where SQLite would take a bare number for a column's position. */
function termOf(value: Typed): string {
  return value.type.kind === 'int' ? `(${value.sql} + 0)` : keyOf(value);
}

/** An item of the SELECT, by its name or position, or any other value. */
function parseOrdering({ columns, context }: Select): string {
  const { tokens } = context;
  const { kind, value } = tokens.peek();
  const after = tokens.peek(1);
  const alone = after.kind !== 'symbol' || [',', ')', ';'].includes(after.key);
  let item: Typed | undefined;
  if (alone && kind === 'number') item = columns[Number(value) - 1] ?? tokens.fail();
  else if (alone && tokens.atName()) item = columns.find(({ name = '' }) => sameName(name, value));
  if (item) tokens.next();
  return `${termOf(item ?? parseValue(context))} ${tokens.acceptOneOf(['ASC', 'DESC']) ?? ''}`;
}

function selectAll(outer: Context, query: Query): Select {
  const alias = `u${outer.tokens.position}`;
  const source = sourceOfQuery(query, '', alias);
  const { columns } = source;
  return {
    sql: `SELECT ${selectList(columns)} FROM (${query.sql}) ${alias}`,
    columns,
    context: within(outer, [source]),
  };
}

function combine(outer: Context, left: Select, operator: string, right: Select): Select {
  if (left.columns.length !== right.columns.length) {
    throw new SqlError(`The queries of a ${operator} must have the same number of columns.`);
  }
  const columns = left.columns.map((column, index) => ({
    ...column,
    type: commonType([column, right.columns[index] ?? NULL]),
  }));
  const converted = (side: Select): string => {
    const values = sourceOfQuery(side, '', 'side').columns;
    const items = columns.map(({ type }, index) => coerce(values[index] ?? NULL, type.kind));
    return `SELECT ${selectList(items)} FROM (${side.sql}${limitOf(side)}) side`;
  };
  return selectAll(outer, { sql: `${converted(left)} ${operator} ${converted(right)}`, columns });
}
