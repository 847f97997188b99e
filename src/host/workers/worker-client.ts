/** A running thread or process. It must not keep the program alive by itself. */
export interface Link {
  send(message: object): void;
  kill(): void;
}

export interface LinkEvents {
  onMessage(message: unknown): void;
  /** It died, or could not start. */
  onExit(cause: string): void;
}

export type Connect = (events: LinkEvents) => Link;

/** What a worker sends for each request. A `fault` is our bug. */
export type Envelope<Reply> = { readonly reply: Reply } | { readonly fault: string };

/** The reply, or why there is none. The worker is then gone. */
export type Answer<Reply> = { readonly reply: Reply } | { readonly lost: 'late' | 'died'; readonly cause: string };

/** Time is counted in ticks, so that a suspended or stalled machine uses up only one. */
const TICK_MS = 100;

/** One worker, asked one thing at a time, and killed if it is late. */
export class WorkerClient<Request extends object, Reply> {
  private readonly link: Link;
  private settle: ((outcome: Answer<Reply> | Envelope<Reply>) => void) | undefined;
  private loss: Answer<Reply> | undefined;

  constructor(connect: Connect) {
    this.link = connect({
      onMessage: (message) => this.settle?.(message as Envelope<Reply>),
      onExit: (cause) => this.lose('died', cause),
    });
  }

  get alive(): boolean {
    return !this.loss;
  }

  ask(request: Request, limitMs: number): Promise<Answer<Reply>> {
    if (this.loss) return Promise.resolve(this.loss);
    return new Promise((resolve, reject) => {
      this.link.send(request);
      let waited = 0;
      // This timer is also what keeps Node running until the answer comes.
      const timer = setInterval(() => {
        if ((waited += TICK_MS) >= limitMs) this.lose('late', 'it did not answer in time');
      }, TICK_MS);
      this.settle = (outcome) => {
        clearInterval(timer);
        this.settle = undefined;
        if (!('fault' in outcome)) return resolve(outcome);
        this.close();
        reject(new Error(outcome.fault));
      };
    });
  }

  close(): void {
    this.lose('died', 'it was closed');
  }

  private lose(lost: 'late' | 'died', cause: string): void {
    if (this.loss) return;
    this.loss = { lost, cause };
    this.link.kill();
    this.settle?.(this.loss);
  }
}

/** Makes calls of `task` wait for the earlier ones. */
export function oneAtATime<Args extends unknown[], Result>(
  task: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  let last: Promise<Result> | undefined;
  return (...args) => {
    const start = (): Promise<Result> => task(...args);
    return (last = last ? last.then(start, start) : start());
  };
}
