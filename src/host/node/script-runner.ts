import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { ScriptRunner } from '../../model/host.ts';
import { scriptClient } from '../workers/script-client.ts';
import type { Link, LinkEvents } from '../workers/worker-client.ts';
import { packagePath } from './package-path.ts';

/** Roomy enough that QuickJS's own stack limit, which is the same everywhere, is the one a script meets. */
const STACK_MB = 16;

function connect({ onMessage, onExit }: LinkEvents): Link {
  const worker = new Worker(packagePath('dist', 'node', 'script.worker.js'), {
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  worker.on('message', onMessage);
  worker.on('error', (error) => onExit(error.message));
  worker.on('exit', (code) => onExit(`exit code ${code}`));
  worker.unref();
  return { send: (message) => worker.postMessage(message), kill: () => void worker.terminate() };
}

function readWasm(): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm'));
}

export function createScriptRunner(): ScriptRunner {
  return scriptClient(connect, readWasm);
}
