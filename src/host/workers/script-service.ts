import type { Chance, ScriptResult } from '../../model/host.ts';
import { evaluateScript } from '../../script/evaluate.ts';
import { startMachine, type Machine } from '../../script/machine.ts';

/** QuickJS's WebAssembly comes first, then any number of scripts. */
export type ScriptRequest = { readonly wasm: Uint8Array } | { readonly code: string; readonly chance: Chance };

/** What a script worker does with its requests. */
export function scriptService(): (request: ScriptRequest) => Promise<ScriptResult | null> {
  let machine: Machine | undefined;
  return async (request) => {
    if ('wasm' in request) {
      machine = await startMachine(request.wasm);
      return null;
    }
    if (!machine) throw new Error('A script came before QuickJS.');
    return evaluateScript(machine, request.code, request.chance);
  };
}
