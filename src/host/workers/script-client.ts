import type { Chance, ScriptResult, ScriptRunner } from '../../model/host.ts';
import { foregoneResult } from '../../script/foregone.ts';
import { STOPPED } from '../../script/limits.ts';
import type { ScriptRequest } from './script-service.ts';
import { oneAtATime, WorkerClient, type Connect } from './worker-client.ts';

const START_MS = 60_000;
/** Fuel stops a script long before this, so it can be generous to a busy machine. */
const BACKSTOP_MS = 10_000;

type Client = WorkerClient<ScriptRequest, ScriptResult>;

/** Runs scripts in a worker that starts with the first of them, and again if it had to be killed. */
export function scriptClient(connect: Connect, loadWasm: () => Uint8Array | Promise<Uint8Array>): ScriptRunner {
  let client: Client | undefined;

  async function start(): Promise<Client> {
    const wasm = await loadWasm();
    const started: Client = new WorkerClient(connect);
    const answer = await started.ask({ wasm }, START_MS);
    if ('lost' in answer) throw new Error(`The script worker did not start: ${answer.cause}`);
    return started;
  }

  async function run(code: string, { seed, now }: Chance): Promise<ScriptResult> {
    const foregone = foregoneResult(code);
    if (foregone) return foregone;
    if (!client?.alive) client = await start();
    const answer = await client.ask({ code, chance: { seed, now } }, BACKSTOP_MS);
    if ('reply' in answer) return answer.reply;
    return { outcome: 'stopped', reason: answer.lost === 'late' ? STOPPED.steps : STOPPED.crash };
  }

  return { run: oneAtATime(run) };
}
