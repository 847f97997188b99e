import { parentPort } from 'node:worker_threads';
import { scriptService } from '../workers/script-service.ts';
import { serve } from '../workers/serve.ts';

parentPort?.on(
  'message',
  serve(scriptService(), (envelope) => parentPort?.postMessage(envelope)),
);
