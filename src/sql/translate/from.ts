import { quoteName } from '../types.ts';
import { parseTable, resultColumn, sourceOf, within, type Context, type Query, type Source } from './context.ts';
import { parseCondition } from './expression.ts';

/** Reads what follows FROM. */
export function parseFrom(outer: Context): { sql: string; sources: Source[] } {
  const sources: Source[] = [];
  return { sql: outer.tokens.list(() => parseJoins(outer, sources)).join(', '), sources };
}

/** The rows of a query, as a source that SQLite knows as `alias`. */
export function sourceOfQuery({ columns }: Query, name: string, alias: string): Source {
  return {
    name,
    columns: columns.map(({ name, type }, index) => ({ sql: `${alias}.${resultColumn(index)}`, type, name })),
  };
}

function parseJoins(outer: Context, sources: Source[]): string {
  const { tokens } = outer;
  let sql = parseSource(outer, sources);
  for (;;) {
    const kind = tokens.acceptOneOf(['INNER', 'CROSS', 'LEFT', 'RIGHT', 'FULL']);
    if (!kind && !tokens.at('JOIN')) return sql;
    tokens.accept('OUTER');
    tokens.expect('JOIN');
    sql += ` ${kind ?? ''} JOIN ${parseSource(outer, sources)}`;
    if (kind === 'CROSS') continue;
    tokens.expect('ON');
    sql += ` ON ${parseCondition(within(outer, sources))}`;
  }
}

function parseSource(outer: Context, sources: Source[]): string {
  const { tokens } = outer;
  const alias = `t${tokens.position}`;
  const parseAlias = (): string | undefined => (tokens.accept('AS') || tokens.atName() ? tokens.name() : undefined);
  if (tokens.at('(', 'SELECT')) {
    const query = tokens.inParentheses(() => outer.parseQuery(outer));
    sources.push(sourceOfQuery(query, parseAlias() ?? '', alias));
    return `(${query.sql}) ${alias}`;
  }
  if (tokens.at('(')) return `(${tokens.inParentheses(() => parseJoins(outer, sources))})`;
  const table = parseTable(outer);
  sources.push(sourceOf(table, parseAlias() ?? table.name, alias));
  // Locking hints mean nothing to a private copy.
  if (tokens.accept('WITH')) tokens.inParentheses(() => tokens.skipTo([]));
  return `${quoteName(table.name)} ${alias}`;
}
