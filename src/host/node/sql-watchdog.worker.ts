import { workerData as parentId } from 'node:worker_threads';
import { MEMORY_BYTES } from '../../sql/limits.ts';

const CHECK_MS = 50;

// A thread of the SQL process, awake while the main one is inside SQLite. better-sqlite3 has no memory limit of its
// own, and a parent that was killed cannot stop a statement any more.
setInterval(() => {
  if (process.ppid !== parentId || process.memoryUsage.rss() > MEMORY_BYTES) process.kill(process.pid, 'SIGKILL');
}, CHECK_MS);
