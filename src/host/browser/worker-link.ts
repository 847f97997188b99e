import type { Connect } from '../workers/worker-client.ts';

/**
 * A worker and the WebAssembly that it runs. Neither is asked for until a game needs it, and the worker fetches
 * nothing. Bundle its entry file as a classic script for the browser platform. The page's policy must allow the
 * worker's address and `'wasm-unsafe-eval'`.
 */
export interface WasmWorker {
  spawn(): Worker;
  wasm(): Uint8Array | Promise<Uint8Array>;
}

export function connectTo(parts: WasmWorker): Connect {
  return ({ onMessage, onExit }) => {
    const worker = parts.spawn();
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onerror = (event) => {
      event.preventDefault();
      onExit(event.message || 'the browser refused to run it');
    };
    return { send: (message) => worker.postMessage(message), kill: () => worker.terminate() };
  };
}
