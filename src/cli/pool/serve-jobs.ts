import { parentPort } from 'node:worker_threads';
import { FileError } from '../../model/file-error.ts';
import type { FromWorker } from './messages.ts';

/** The other end of a `WorkerPool`. Any error but a `FileError` ends the thread, and reaches the pool that way. */
export function serveJobs<Job, Result>(work: (job: Job, progress: (value: number) => void) => Promise<Result>): void {
  const post = (message: FromWorker<Result>): void => parentPort?.postMessage(message);
  parentPort?.on('message', async (job: Job) => {
    post({ type: 'begun' });
    try {
      post({ type: 'done', result: await work(job, (value) => post({ type: 'progress', value })) });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      post({ type: 'refused', message: error.message });
    }
  });
}
