import { FileError } from '../../model/file-error.ts';

/** Either end of the line between the page and its worker. */
interface Channel {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
  addEventListener(type: 'error', listener: (event: ErrorEvent) => void): void;
}

/** An object on the other side: the same methods, all asynchronous. */
export type Remote<Service> = {
  readonly [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

interface Call {
  readonly call: number;
  readonly method: string;
  readonly args: unknown[];
}

interface Reply {
  readonly reply: number;
  readonly result?: unknown;
  readonly failure?: { readonly message: string; readonly isFileError: boolean };
}

/** Answers the other side's calls from `service`, one at a time and in order. */
export function answerCalls(channel: Channel, service: object): void {
  const methods = service as Readonly<Record<string, (...args: unknown[]) => unknown>>;
  let queue = Promise.resolve();
  const answer = async ({ call, method, args }: Call): Promise<void> => {
    try {
      channel.postMessage({ reply: call, result: await methods[method]?.(...args) });
    } catch (error) {
      const isFileError = error instanceof FileError;
      const message = isFileError ? error.message : String((error as Error | undefined)?.stack ?? error);
      channel.postMessage({ reply: call, failure: { message, isFileError } });
    }
  };
  channel.addEventListener('message', ({ data }: MessageEvent<Call | Reply>) => {
    if ('call' in data) queue = queue.then(() => answer(data));
  });
}

/** Calls the other side. A `FileError` thrown there is a `FileError` here. */
export function makeCalls<Service>(channel: Channel): Remote<Service> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let calls = 0;
  let crash: Reply['failure'];
  channel.addEventListener('error', ({ message = 'The worker could not run.' }) => {
    crash = { message, isFileError: false };
    for (const [reply, settle] of waiting) settle({ reply, failure: crash });
  });
  channel.addEventListener('message', ({ data }: MessageEvent<Call | Reply>) => {
    if (!('reply' in data)) return;
    waiting.get(data.reply)?.(data);
    waiting.delete(data.reply);
  });
  const call = (method: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (crash) throw new Error(crash.message);
      waiting.set(++calls, ({ result, failure }) =>
        failure ? reject(new (failure.isFileError ? FileError : Error)(failure.message)) : resolve(result),
      );
      channel.postMessage({ call: calls, method, args });
    });
  return new Proxy({} as Remote<Service>, {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}
