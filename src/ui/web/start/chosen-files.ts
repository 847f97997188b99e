import type { ChosenFile } from '../../../host/browser/engine/contract.ts';
import { FileError } from '../../../model/file-error.ts';

const MOST_FILES = 50_000;

export function chosenFiles(files: Iterable<File>): ChosenFile[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, blob: file }));
}

async function gather(entry: FileSystemEntry, found: ChosenFile[]): Promise<void> {
  if (found.length >= MOST_FILES)
    throw new FileError(`More than ${MOST_FILES} files were dropped: drop just the game.`);
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ path: entry.fullPath.slice(1), blob });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await gather(child, found);
  }
}

/** Everything that was dropped, with the contents of folders. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<ChosenFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return chosenFiles(files);
  const found: ChosenFile[] = [];
  for (const entry of entries) {
    await gather(entry, found).catch((error: unknown) => {
      throw error instanceof FileError ? error : new FileError(`${entry.name} could not be read by this browser.`);
    });
  }
  return found;
}
