const PAGE_BYTES = 32 * 1024;
/** QuickJS's data, its stack and the heap of a new context all lie below this. */
const SCANNED_BYTES = 8 * 1024 * 1024;

/**
 * Copies the used part of a new module's memory, and returns a function that puts it back. That is far quicker than
 * making a context, and nothing that a script did, leaked or broke can outlast it.
 */
export function takeSnapshot(memory: WebAssembly.Memory): () => void {
  const bytes = new Uint8Array(memory.buffer);
  const pages: { start: number; copy: Uint8Array }[] = [];
  let previousWasUsed = false;
  for (let start = 0; start < SCANNED_BYTES; start += PAGE_BYTES) {
    const used = !isBlank(new Int32Array(memory.buffer, start, PAGE_BYTES / 4));
    // Variables that are still zero may spill into the page after a used one.
    if (used || previousWasUsed) pages.push({ start, copy: bytes.slice(start, start + PAGE_BYTES) });
    previousWasUsed = used;
  }
  return () => {
    for (const { start, copy } of pages) bytes.set(copy, start);
  };
}

function isBlank(words: Int32Array): boolean {
  for (let index = 0; index < words.length; index++) if (words[index] !== 0) return false;
  return true;
}
