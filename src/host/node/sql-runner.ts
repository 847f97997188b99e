import { fork } from 'node:child_process';
import type { SqlRunner } from '../../model/host.ts';
import type { Tables } from '../../model/tables.ts';
import { SqlClient } from '../workers/sql-client.ts';
import type { Link, LinkEvents } from '../workers/worker-client.ts';
import { loadSqlite } from './load-sqlite.ts';
import { packagePath } from './package-path.ts';

/** A process and not a thread, because nothing but a kill interrupts a native call. */
function connect({ onMessage, onExit }: LinkEvents): Link {
  const child = fork(packagePath('dist', 'node', 'sql.worker.js'), [String(process.pid)], {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', onMessage);
  child.on('error', (error) => onExit(error.message));
  child.on('exit', (code, signal) => onExit(signal ?? `exit code ${code}`));
  child.unref();
  child.channel?.unref();
  return { send: (message) => child.send(message), kill: () => child.kill('SIGKILL') };
}

export function openSqlRunner(tables: Tables): SqlRunner {
  // Find out here if it is missing, where the user can be told.
  loadSqlite("This game's SQL");
  return new SqlClient(tables, connect);
}
