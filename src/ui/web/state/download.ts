const KEPT_FOR_MS = 60_000;

/** Hands the player a file. It is never given a type that a browser would open as a page. */
export function download(name: string, content: Blob | Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = name.replace(/[\p{C}\\/:*?"<>|]+/gu, '_');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_FOR_MS);
}
