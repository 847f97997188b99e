import { ENGINE_PART } from '../../site/layout.ts';
import { answerCalls, makeCalls, type Remote } from '../calls.ts';
import { loadPart } from '../parts.ts';
import type { PageService } from './contract.ts';
import type { EngineService } from './engine-service.ts';

export interface EngineWorker {
  readonly engine: Remote<EngineService>;
  close(): void;
}

let codeUrl: string | undefined;

/** A classic worker made from a blob: that starts from a `file:` page too, and is bound by the page's policy. */
export async function startEngineWorker(): Promise<EngineWorker> {
  codeUrl ??= URL.createObjectURL(await loadPart(ENGINE_PART, 'text/javascript'));
  const worker = new Worker(codeUrl);
  answerCalls(worker, { loadPart } satisfies PageService);
  return { engine: makeCalls<EngineService>(worker), close: () => worker.terminate() };
}
