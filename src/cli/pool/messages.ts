/** What a thread of a pool says: that it has begun a job, how far it is, what to warn of, and how it ended. */
export type FromWorker<Result> =
  | { readonly type: 'begun' }
  | { readonly type: 'progress'; readonly value: number }
  | { readonly type: 'warning'; readonly text: string }
  | { readonly type: 'done'; readonly result: Result }
  /** A `FileError` would lose its class on the way. */
  | { readonly type: 'refused'; readonly message: string };
