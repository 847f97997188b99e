import { parentPort } from 'node:worker_threads';
import { FileError } from '../../model/file-error.ts';
import type { FromWorker } from './messages.ts';

interface Reports {
  readonly progress: (value: number) => void;
  readonly warn: (text: string) => void;
}

/** The other end of a `WorkerPool`. Any error but a `FileError` ends the thread, and reaches the pool that way. */
export function serveJobs<Job, Result>(work: (job: Job, reports: Reports) => Promise<Result>): void {
  const post = (message: FromWorker<Result>): void => parentPort?.postMessage(message);
  const reports: Reports = {
    progress: (value) => post({ type: 'progress', value }),
    warn: (text) => post({ type: 'warning', text }),
  };
  parentPort?.on('message', async (job: Job) => {
    post({ type: 'begun' });
    try {
      post({ type: 'done', result: await work(job, reports) });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      post({ type: 'refused', message: error.message });
    }
  });
}
