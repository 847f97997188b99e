import { storageProblem } from '../../../host/browser/storage/database.ts';
import { readSlot, writeSlot } from '../../../host/browser/storage/slots.ts';
import { FileError } from '../../../model/file-error.ts';
import type { NamedBytes } from '../../../saves/play.ts';
import { download } from './download.ts';
import { notify } from './notices.ts';
import type { Session } from './session.ts';

const QUICKSAVE = 'Quicksave';
const LARGEST_SAVE = 256 * 2 ** 20;

/** Reads a save or an exported variable that the player chose. */
export async function namedBytesOf(file: File): Promise<NamedBytes> {
  if (file.size > LARGEST_SAVE) throw new FileError(`${file.name} is too large to be a save.`);
  const content = await file.arrayBuffer().catch(() => {
    throw new FileError(`${file.name} could not be read.`);
  });
  return { name: file.name, bytes: new Uint8Array(content) };
}

/** A save that the browser will not keep is handed to the player as a file. Says whether the slot was written. */
export async function saveToSlot({ engine, info }: Session, name: string): Promise<boolean> {
  const { bytes, summary } = await engine.snapshot();
  try {
    await writeSlot({ game: info.key, name, summary, bytes });
    notify({ topic: 'slot', text: `Saved as “${name}”.` });
    return true;
  } catch (error) {
    download(`${name}.save`, bytes);
    notify({ topic: 'slot', text: `${storageProblem(error)}, so the save was downloaded instead.`, warning: true });
    return false;
  }
}

export function quicksave(session: Session): Promise<boolean> {
  return saveToSlot(session, QUICKSAVE);
}

export async function quickload(session: Session): Promise<void> {
  const slot = await readSlot(session.info.key, QUICKSAVE).catch(() => undefined);
  if (slot) await session.load(slot);
  else notify({ topic: 'slot', text: 'There is no quicksave yet. F8 makes one.' });
}
