import Sqlite from 'better-sqlite3';
import type { Driver } from '../../sql/driver.ts';
import type { Cell } from '../../sql/types.ts';

export function openNativeDriver(): Driver {
  const database = new Sqlite(':memory:');
  return {
    run(sql, parameterSets = [[]]) {
      const statement = database.prepare(sql);
      let changes = 0;
      for (const parameters of parameterSets) ({ changes } = statement.run(parameters));
      return changes;
    },
    query: (sql) => database.prepare<[], Cell[]>(sql).raw().iterate(),
    defineFunction: (name, _arity, run) => database.function(name, { varargs: true }, run),
    close: () => database.close(),
  };
}
