import type { SqlType } from '../types.ts';
import type { Catalog, Context } from './context.ts';
import { Cursor } from './cursor.ts';
import { parseAlterTable, parseCreateIndex, parseCreateTable, parseDropTable, type Definition } from './define.ts';
import { parseDelete, parseInsert, parseUpdate } from './modify.ts';
import { parseQuery } from './select.ts';

export type Translation =
  | { readonly kind: 'query'; readonly sql: string; readonly types: readonly SqlType[] }
  | { readonly kind: 'change'; readonly sql: string }
  | ({ readonly kind: 'definition' } & Definition);

/**
 * Turns one statement of SQL Server Compact into SQLite's dialect, or throws an `SqlError`.
 *
 * This is also the guard. SQLite never sees the game's text, only what is written afresh from the grammar in this
 * folder, with every name and text quoted. The grammar has no way to reach a file, a setting or a second statement.
 */
export function translate(statement: string, catalog: Catalog): Translation {
  const tokens = new Cursor(statement);
  const translation = parseStatement({ tokens, catalog, scopes: [], parseQuery });
  while (tokens.at(';')) tokens.next();
  return tokens.peek().kind === 'end' ? translation : tokens.fail();
}

function parseStatement(context: Context): Translation {
  const { tokens } = context;
  if (tokens.accept('INSERT')) return { kind: 'change', sql: parseInsert(context) };
  if (tokens.accept('UPDATE')) return { kind: 'change', sql: parseUpdate(context) };
  if (tokens.accept('DELETE')) return { kind: 'change', sql: parseDelete(context) };
  if (tokens.accept('CREATE', 'TABLE')) return { kind: 'definition', ...parseCreateTable(context) };
  if (tokens.accept('CREATE')) return { kind: 'definition', ...parseCreateIndex(context) };
  if (tokens.accept('ALTER', 'TABLE')) return { kind: 'definition', ...parseAlterTable(context) };
  if (tokens.accept('DROP', 'TABLE')) return { kind: 'definition', ...parseDropTable(context) };
  const { sql, columns } = parseQuery(context);
  return { kind: 'query', sql, types: columns.map(({ type }) => type) };
}
