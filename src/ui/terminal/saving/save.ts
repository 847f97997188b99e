import { statSync } from 'node:fs';
import { refuseGameAt } from '../../../host/node/files.ts';
import { slotName } from '../../../host/node/save-store.ts';
import { FileError } from '../../../model/file-error.ts';
import { summariseSave } from '../../../saves/save-file.ts';
import { commandIntent, menuIntent, taskIntent, type Intent } from '../intent.ts';
import type { Sitting } from '../sitting.ts';
import { isFileName, typedPath } from './paths.ts';
import { describeSave, readShelf } from './shelf.ts';

export const QUICK_SLOT = 'quick';
/** Loading this name gives the latest autosave, so no slot can have it. */
export const AUTOSAVE = 'autosave';

export function holdsData(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size > 0;
  } catch {
    return false;
  }
}

/** Runs `write` at once, unless it would destroy a file; then only if the player agrees. */
export function guardOverwrite(path: string, precious: boolean, write: () => Promise<void>): Intent {
  if (!precious) return taskIntent(write);
  refuseGameAt(path);
  return menuIntent(`${path} exists already.`, [
    { label: 'Keep it', intent: taskIntent(() => undefined) },
    { label: 'Overwrite it', intent: taskIntent(write) },
  ]);
}

async function isSave({ host }: Sitting, path: string): Promise<boolean> {
  try {
    return Boolean(summariseSave({ name: path, bytes: await host.files.read(path) }));
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

export async function save(sitting: Sitting, argument: string): Promise<Intent | undefined> {
  const target = typedPath(argument) || QUICK_SLOT;
  if (isFileName(target)) {
    const precious = holdsData(target) && !(await isSave(sitting, target));
    return guardOverwrite(target, precious, async () =>
      sitting.narrator.tell(await sitting.play.send({ type: 'save', file: target })),
    );
  }
  const name = slotName(target);
  if (name === AUTOSAVE) throw new FileError(`"${AUTOSAVE}" is taken. Choose another name.`);
  await sitting.store.write('slot', name, sitting.play.save());
  sitting.narrator.note(`Saved as "${name}".`);
  return undefined;
}

/** Saving without typing: a new numbered slot, or over an old one. */
export async function saveMenu({ store, host }: Sitting): Promise<Intent> {
  const slots = store.list().filter(({ kind }) => kind === 'slot');
  let number = 1;
  while (slots.some(({ name }) => name === `slot ${number}`)) number++;
  const { saves } = await readShelf(slots, host.files);
  return menuIntent('Save where?', [
    { label: 'A new slot', detail: `slot ${number}`, intent: commandIntent('save', `slot ${number}`) },
    ...saves.map(({ label, summary }) => ({
      label,
      detail: describeSave(summary),
      intent: commandIntent('save', label),
    })),
  ]);
}
