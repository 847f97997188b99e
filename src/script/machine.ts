import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';
import type { DateTime } from '../dotnet/date-time.ts';
import type { Chance } from '../model/host.ts';
import { FUEL_LIMIT, MEMORY_BYTES, STACK_BYTES, type STOPPED } from './limits.ts';
import { meter, type Gauges } from './meter.ts';
import { PRELUDE, type Report } from './prelude.ts';
import { takeSnapshot } from './snapshot.ts';

export type Run = { readonly report: Report; readonly fuel: number } | { readonly limit: keyof typeof STOPPED };

/** Runs standard JavaScript in QuickJS, each time from the same fresh state. */
export type Machine = (source: string, chance: Chance) => Run;

const WASM_PAGE_BYTES = 65_536;
/** The gauge cannot see the time spent outside WebAssembly. */
const FUEL_PER_HOST_CALL = 100;

export async function startMachine(wasm: Uint8Array): Promise<Machine> {
  const pages = MEMORY_BYTES / WASM_PAGE_BYTES;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { quickJs, gauges } = await instantiate(wasm, memory);
  const { fuel, stackPointer } = gauges;
  // A fixed clock here too: QuickJS seeds its own state from it.
  const { context, runner } = withClock({ ms: 0 }, fuel, () => {
    const context = quickJs.newContext();
    context.runtime.setMaxStackSize(STACK_BYTES);
    return { context, runner: context.unwrapResult(context.evalCode(PRELUDE)) };
  });
  const restore = takeSnapshot(memory);
  const stackTop: unknown = stackPointer.value;

  let outOfMemory = false;
  // QuickJS would throw an error that the script could catch. With no fuel it gets no further.
  memory.grow = () => {
    outOfMemory = true;
    fuel.value = -1;
    throw new RangeError('The memory is full.');
  };

  return (source, { seed, now }) => {
    restore();
    stackPointer.value = stackTop;
    fuel.value = FUEL_LIMIT;
    outOfMemory = false;
    try {
      // No handle is disposed of: the next restore frees them all.
      const request = context.newString(JSON.stringify([source, seed | 0]));
      const reply = withClock(now, fuel, () => context.callFunction(runner, context.undefined, request));
      const report = reply.error ? { threw: true as const } : (JSON.parse(context.getString(reply.value)) as Report);
      return outOfMemory ? { limit: 'memory' } : { report, fuel: FUEL_LIMIT - Number(fuel.value) };
    } catch (error) {
      if (outOfMemory) return { limit: 'memory' };
      if (Number(fuel.value) < 0) return { limit: 'steps' };
      // The host's own stack ran out first. Browsers differ in what they throw for that.
      if (error instanceof Error && /stack|recursion/i.test(error.message)) return { limit: 'stack' };
      if (error instanceof WebAssembly.RuntimeError) return { limit: 'crash' };
      throw error;
    }
  };
}

async function instantiate(
  wasm: Uint8Array,
  wasmMemory: WebAssembly.Memory,
): Promise<{ quickJs: Awaited<ReturnType<typeof newQuickJSWASMModuleFromVariant>>; gauges: Gauges }> {
  const module = await WebAssembly.compile(meter(wasm));
  let gauges: Gauges | undefined;
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): WebAssembly.Exports => {
    const instance = new WebAssembly.Instance(module, imports);
    gauges = instance.exports as unknown as Gauges;
    gauges.fuel.value = FUEL_LIMIT;
    done(instance);
    return instance.exports;
  };
  const quickJs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmMemory, emscriptenModule: { instantiateWasm } }),
  );
  if (!gauges) throw new Error('QuickJS started without its fuel gauge.');
  return { quickJs, gauges };
}

/** QuickJS learns the time and the time zone from these two functions, so they are swapped while it runs. */
function withClock<Result>(reading: DateTime, fuel: WebAssembly.Global, run: () => Result): Result {
  const { now } = Date;
  const { getTimezoneOffset } = Date.prototype;
  const answer = (value: number) => (): number => {
    fuel.value -= FUEL_PER_HOST_CALL;
    return value;
  };
  Date.now = answer(reading.ms);
  Date.prototype.getTimezoneOffset = answer(0);
  try {
    return run();
  } finally {
    Date.now = now;
    Date.prototype.getTimezoneOffset = getTimezoneOffset;
  }
}
