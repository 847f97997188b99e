import type { SqlRunner } from '../../model/host.ts';
import type { Tables } from '../../model/tables.ts';
import { SqlClient } from '../workers/sql-client.ts';
import { connectTo, type WasmWorker } from './worker-link.ts';

/** `spawn` starts the bundle of `sql.worker.ts`; `wasm` is `sql.js/dist/sql-wasm-browser.wasm`. */
export async function openSqlRunner(tables: Tables, parts: WasmWorker): Promise<SqlRunner> {
  return new SqlClient(tables, connectTo(parts), await parts.wasm());
}
