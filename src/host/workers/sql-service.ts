import type { SqlResult, SqlStatement } from '../../model/host.ts';
import { Database } from '../../sql/database.ts';
import type { Driver } from '../../sql/driver.ts';
import type { TableCopy } from '../../sql/table-copy.ts';

/** `open` comes first, and again whenever the database is to start afresh. A browser's first brings SQLite along. */
export type SqlRequest =
  { readonly open: true; readonly wasm?: Uint8Array } | { readonly load: TableCopy } | { readonly run: SqlStatement };

/** What an SQL worker does with its requests. */
export function sqlService(
  openDriver: (wasm?: Uint8Array) => Driver | Promise<Driver>,
): (request: SqlRequest) => Promise<SqlResult> {
  let database: Database | undefined;
  return async (request) => {
    if ('open' in request) {
      database?.close();
      database = new Database(await openDriver(request.wasm));
      return { outcome: 'rows', rows: [], wrote: false };
    }
    if (!database) throw new Error('A statement came before SQLite.');
    return 'load' in request ? database.load(request.load) : database.run(request.run);
  };
}
