import initSqlJs, { type Database, type SqlJsStatic, type Statement } from 'sql.js';
import type { Driver } from '../../sql/driver.ts';
import type { Cell } from '../../sql/types.ts';

let sqlJs: Promise<SqlJsStatic> | undefined;

/** Only the first call needs `wasm`. */
export async function openWasmDriver(wasm?: Uint8Array): Promise<Driver> {
  sqlJs ??= initSqlJs({ wasmBinary: wasm?.slice().buffer });
  const database = new (await sqlJs).Database();
  return {
    run(sql, parameterSets = [[]]) {
      const statement = database.prepare(sql);
      try {
        for (const parameters of parameterSets) statement.run([...parameters]);
        return database.getRowsModified();
      } finally {
        statement.free();
      }
    },
    query: (sql) => rowsOf(database.prepare(sql)),
    defineFunction: (name, arity, run) => defineFunction(database, name, arity, run),
    close: () => database.close(),
  };
}

function* rowsOf(statement: Statement): Generator<Cell[]> {
  try {
    while (statement.step()) yield statement.get() as Cell[];
  } finally {
    statement.free();
  }
}

function defineFunction(database: Database, name: string, arity: number, run: (...args: Cell[]) => Cell): void {
  // sql.js takes the arity from the function's length.
  database.create_function(name, Object.defineProperty(run, 'length', { value: arity }));
}
