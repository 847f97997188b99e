import type { Envelope } from './worker-client.ts';

/** The worker's side of a `WorkerClient`: a listener that answers each request exactly once. */
export function serve<Request, Reply>(
  handle: (request: Request) => Reply | Promise<Reply>,
  send: (envelope: Envelope<Reply>) => void,
): (request: Request) => Promise<void> {
  return async (request) => {
    try {
      send({ reply: await handle(request) });
    } catch (error) {
      send({ fault: error instanceof Error ? (error.stack ?? error.message) : String(error) });
    }
  };
}
