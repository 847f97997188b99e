/**
 * Opening a game keeps most of what it allocates, which V8 takes as a reason to go on doubling its young generation,
 * to 32 MB. Turns keep almost nothing, so the size that it has by then is enough. A changed flag makes V8 discard the
 * compiled code that Node comes with, so this waits until the start is over.
 */
export function settleMemory(): void {
  setImmediate(() => process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1'));
}
