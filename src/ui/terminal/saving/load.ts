import { existsSync } from 'node:fs';
import { slotName, type Series } from '../../../host/node/save-store.ts';
import type { RsvMode } from '../../../model/port.ts';
import type { NamedBytes } from '../../../saves/play.ts';
import { commandIntent, menuIntent, taskIntent, unclear, type Intent, type Menu, type Option } from '../intent.ts';
import type { Sitting } from '../sitting.ts';
import { isFileName, typedPath } from './paths.ts';
import { AUTOSAVE, QUICK_SLOT } from './save.ts';
import { describeSave, readShelf, type Shelved } from './shelf.ts';

/** What can be read of the series. The player hears of whatever cannot. */
async function usable(sitting: Sitting, all: readonly Series[], enough?: number): Promise<readonly Shelved[]> {
  const { saves, problems } = await readShelf(all, sitting.host.files, enough);
  for (const problem of problems) sitting.narrator.warnOfSave(problem);
  return saves;
}

/** All but the current one. A person is offered their own before those of piped runs. */
function earlierAutosaves({ store, autosaver, interactive }: Sitting): Series[] {
  const earlier = store.list().filter(({ kind, name }) => kind !== 'slot' && name !== autosaver.name);
  if (!interactive) return earlier;
  return ['auto', 'piped'].flatMap((wanted) => earlier.filter(({ kind }) => kind === wanted));
}

function optionFor(sitting: Sitting, { label, summary, file }: Shelved): Option {
  return { label, detail: describeSave(summary), intent: taskIntent(() => sitting.load(file)) };
}

async function loadMenu(sitting: Sitting): Promise<Intent> {
  const slots = sitting.store.list().filter(({ kind }) => kind === 'slot');
  const saves = await usable(sitting, [...slots, ...earlierAutosaves(sitting)]);
  const options = saves.map((shelved) => optionFor(sitting, shelved));
  return options.length ? menuIntent('Load which save?', options) : unclear('This game has no saves yet.');
}

export async function listSaves(sitting: Sitting): Promise<void> {
  const saves = await usable(sitting, sitting.store.list());
  const lines = saves.map(({ label, summary }) => `  ${label}: ${describeSave(summary)}`);
  sitting.narrator.list(lines.length ? 'Saves, newest first:' : 'This game has no saves yet.', lines);
}

/** The save that a name stands for: a slot, the latest earlier autosave, or a file. */
export async function findSave(sitting: Sitting, typed: string): Promise<NamedBytes | undefined> {
  const name = typedPath(typed);
  const readFile = async (): Promise<NamedBytes> => ({ name, bytes: await sitting.host.files.read(name) });
  if (isFileName(name) || /[/\\]/.test(name)) return readFile();
  const slot = existsSync(name) ? name.toLowerCase() : slotName(name);
  const slots = sitting.store.list().filter((series) => series.kind === 'slot' && series.name === slot);
  const [found] = await usable(sitting, slot === AUTOSAVE ? earlierAutosaves(sitting) : slots, 1);
  return found?.file ?? (existsSync(name) ? readFile() : undefined);
}

/** Loads a save, first asking how if it comes from the original player. */
export async function loadIntent(sitting: Sitting, file: NamedBytes, mode?: RsvMode): Promise<Intent> {
  const { ragsSaveKind } = await import('../../../formats/serialized/rags-save.ts');
  const using = (chosen?: RsvMode): Intent => taskIntent(() => sitting.load(file, chosen));
  if (mode || !sitting.interactive || ragsSaveKind(file.bytes, sitting.host.codecs) !== 'rags2') return using(mode);
  return menuIntent(`${file.name} was saved by RAGS. How should it be loaded?`, [
    { label: 'Replace', detail: 'all as it was saved: for the same edition of the game', intent: using('replace') },
    { label: 'Merge', detail: 'only the progress: for another edition', intent: using('merge') },
  ]);
}

export async function load(sitting: Sitting, argument: string): Promise<Intent> {
  if (!argument && sitting.interactive) return loadMenu(sitting);
  const [, path, mode] = /^(.+\.(?:rsv|bak)["']?)\s+(?:--)?(replace|merge)$/i.exec(argument) ?? [];
  const file = await findSave(sitting, path ?? (argument || QUICK_SLOT));
  if (file) return loadIntent(sitting, file, mode?.toLowerCase() as RsvMode | undefined);
  return argument ? unclear(`There is no save called "${argument}". Type "saves" for a list.`) : loadMenu(sitting);
}

/** The question that opens a game with saves, if it has any. */
export async function offerToContinue(sitting: Sitting): Promise<Menu | undefined> {
  const slots = sitting.store.list().filter(({ kind }) => kind === 'slot');
  const all = [...earlierAutosaves(sitting), ...slots];
  const [latest, beforeEnding] = await usable(sitting, all, 1);
  const another = all.length > 1 || beforeEnding ? [{ label: 'Load another save', intent: commandIntent('load') }] : [];
  if (!latest) return undefined;
  return {
    title: 'Continue where you left off?',
    insists: true,
    options: [
      { ...optionFor(sitting, latest), label: 'Continue' },
      { label: 'New game', detail: 'your saves are kept', intent: taskIntent(() => sitting.begin()) },
      ...another,
    ],
  };
}

/** A script cannot answer that question, so it is only told. */
export async function hintToContinue(sitting: Sitting): Promise<string[]> {
  const { saves, problems } = await readShelf(earlierAutosaves(sitting), sitting.host.files, 1);
  const hints = saves.map(({ summary }) => `To continue from the autosave (${describeSave(summary)}), send /continue.`);
  return [...problems, ...hints.slice(0, 1)];
}
