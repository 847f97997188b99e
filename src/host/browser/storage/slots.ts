import { database, keysOf, storeProgress, type Slot } from './database.ts';

/** Newest first. */
export async function listSlots(game: string): Promise<Slot[]> {
  const slots = await (await database()).getAll('slots', keysOf(game));
  return slots.sort((a, b) => b.summary.savedAt.localeCompare(a.summary.savedAt));
}

export async function readSlot(game: string, name: string): Promise<Slot | undefined> {
  return (await database()).get('slots', [game, name]);
}

export function writeSlot(slot: Slot): Promise<void> {
  // A save made on purpose is the moment to ask the browser not to evict the site's storage.
  navigator.storage?.persist().catch(() => undefined);
  return storeProgress((opened) => opened.put('slots', slot));
}

export async function deleteSlot({ game, name }: Slot): Promise<void> {
  await (await database()).delete('slots', [game, name]);
}
