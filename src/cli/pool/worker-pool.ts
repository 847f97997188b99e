import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../host/node/package-path.ts';
import { FileError } from '../../model/file-error.ts';
import { printableLine } from '../../model/printable.ts';
import type { FromWorker } from './messages.ts';

export class JobTimeout extends Error {}

interface JobOptions {
  /** Counts from when a thread begins the job. The thread is then ended, whatever it is doing. */
  readonly timeoutMs?: number;
  readonly onBegin?: () => void;
  readonly onProgress?: (value: number) => void;
}

/** Runs jobs on threads that are started as they are needed, in the order in which the jobs were given. */
export class WorkerPool<Job, Result> {
  private readonly idle: Worker[] = [];
  private readonly all = new Set<Worker>();
  private readonly warned = new Set<string>();
  private waiting: (() => void)[] = [];
  private busy = 0;

  /** `name` is that of a `NAME.worker.ts` that calls `serveJobs`. */
  constructor(
    private readonly name: string,
    private readonly size = availableParallelism(),
  ) {}

  async run(job: Job, options: JobOptions = {}): Promise<Result> {
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    const worker = this.idle.pop() ?? this.start();
    try {
      const reply = await this.exchange(worker, job, options);
      this.idle.push(worker);
      if (reply.type === 'refused') throw new FileError(reply.message);
      return reply.result;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  /** Jobs that have not ended never will. */
  close(): void {
    this.waiting = [];
    for (const worker of this.all) this.end(worker);
  }

  private start(): Worker {
    const worker = new Worker(packagePath('dist', 'node', `${this.name}.worker.js`), { execArgv: [] });
    this.all.add(worker);
    return worker;
  }

  /** Every job with the same game has the same warnings. */
  private warn(text: string): void {
    if (!this.warned.has(text)) console.error(printableLine(text));
    this.warned.add(text);
  }

  private end(worker: Worker): void {
    this.all.delete(worker);
    worker.removeAllListeners('message');
    void worker.terminate();
  }

  private exchange(
    worker: Worker,
    job: Job,
    { timeoutMs, onBegin, onProgress }: JobOptions,
  ): Promise<Extract<FromWorker<Result>, { type: 'done' | 'refused' }>> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      const fail = (error: unknown): void => {
        clearTimeout(timer);
        this.end(worker);
        reject(error);
      };
      const hear = (message: FromWorker<Result>): void => {
        if (message.type === 'progress') return onProgress?.(message.value);
        if (message.type === 'warning') return this.warn(message.text);
        if (message.type === 'begun') {
          if (timeoutMs) timer = setTimeout(() => fail(new JobTimeout()), timeoutMs).unref();
          return onBegin?.();
        }
        clearTimeout(timer);
        worker.off('message', hear).off('error', fail);
        resolve(message);
      };
      worker.on('message', hear).on('error', fail).postMessage(job);
    });
  }
}
