/**
 * Opening a game keeps most of what it allocates, which V8 takes as a reason to double its young generation up to 32
 * MB, though turns keep almost nothing. And it lets turns that have left the undo history pile up to several times
 * the heap in use.
 */
const FLAGS = '--semi-space-growth-factor=1 --heap-growing-percent=50';

/** A changed flag makes V8 discard the compiled code that Node comes with, so this waits until the start is over. */
export function settleMemory(): void {
  setImmediate(() => process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS));
}
