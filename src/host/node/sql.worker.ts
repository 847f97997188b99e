import { Worker } from 'node:worker_threads';
import { serve } from '../workers/serve.ts';
import { sqlService } from '../workers/sql-service.ts';
import { packagePath } from './package-path.ts';
import { openNativeDriver } from './sql-driver.ts';

// This runs as a child process, with its parent's id as the argument.
new Worker(packagePath('dist', 'node', 'sql-watchdog.worker.js'), { workerData: Number(process.argv[2]) }).unref();

// Ctrl-C in a terminal reaches the whole process group, and is the parent's to deal with.
process.on('SIGINT', () => undefined);
process.on(
  'message',
  serve(sqlService(openNativeDriver), (envelope) => process.send?.(envelope)),
);
