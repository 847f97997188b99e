/** Runs tasks one at a time, so that a key, a timer and a reload never meet in the middle of a turn. */
export class TaskQueue {
  /** Settles when the queue is closed and idle, or when a task throws. */
  readonly finished: Promise<void>;
  private last: Promise<void> = Promise.resolve();
  private closed = false;
  private settle: (outcome: Promise<void>) => void = () => undefined;

  constructor(private readonly afterEach: () => void) {
    this.finished = new Promise((resolve) => (this.settle = resolve));
  }

  get isOpen(): boolean {
    return !this.closed;
  }

  /** Resolves when the task has had its turn. Its failure goes to `finished`. */
  add(task: () => Promise<void> | void): Promise<void> {
    this.last = this.last.then(async () => {
      if (this.closed) return;
      await task();
      if (!this.closed) this.afterEach();
    });
    return this.last.catch(() => this.close());
  }

  /** Lets the running task finish, and drops the rest. */
  close(): void {
    this.closed = true;
    this.settle(this.last);
  }
}
