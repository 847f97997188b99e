import type { ScriptRunner } from '../../model/host.ts';
import { scriptClient } from '../workers/script-client.ts';
import { connectTo, type WasmWorker } from './worker-link.ts';

/** `spawn` starts the bundle of `script.worker.ts`; `wasm` is `@jitl/quickjs-wasmfile-release-sync/wasm`. */
export function createScriptRunner(parts: WasmWorker): ScriptRunner {
  return scriptClient(connectTo(parts), () => parts.wasm());
}
