import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import type { ByteSource, Codecs } from '../../model/host.ts';
import { baseName } from '../file-names.ts';
import { containerOf, headOf } from '../recognise.ts';
import { applyRoot, readRoot } from '../xml/document.ts';

async function xmlFilesOf(mod: ByteSource, codecs: Codecs): Promise<ByteSource[]> {
  const container = containerOf(headOf(mod), codecs);
  if (container === 'xml') return [mod];
  if (container !== 'zip') {
    const what = mod.size === 0 ? 'is empty' : 'is not a mod';
    throw new FileError(
      `${mod.name} ${what}: a mod is an XML file that starts with <RAGSGAME>, or a folder or zip of them.`,
    );
  }
  const { filesInZip } = await import('../zip/archive.ts');
  const files = (await filesInZip(mod)).filter(({ path }) => /\.xml$/i.test(path));
  if (files.length === 0) throw new FileError(`${mod.name} is a zip with no mod in it: it holds no .xml file.`);
  return files.map((file) => file.open());
}

/** Refuses what could be a mod of no game at all. */
export async function checkIsMod(mod: ByteSource, codecs: Codecs): Promise<void> {
  for (const file of await xmlFilesOf(mod, codecs)) readRoot(file);
}

function applyMod(game: Game, mod: ByteSource): Game {
  const { content, warnings } = applyRoot(readRoot(mod), mod, game);
  const { name, container, mods, unmodded = game, close } = game.source;
  const source = { name, container, unmodded, close };
  return {
    ...content,
    source: { ...source, mods: [...mods, baseName(mod.name)], warnings: [...game.source.warnings, ...warnings] },
  };
}

/** The game with mods over it, in order. Whatever they do not name is shared with it, and stays unread. */
export async function applyMods(game: Game, mods: readonly ByteSource[], codecs: Codecs): Promise<Game> {
  let modded = game;
  for (const mod of mods) modded = (await xmlFilesOf(mod, codecs)).reduce(applyMod, modded);
  const close = (): void => [game.source, ...mods].forEach((each) => each.close());
  return { ...modded, source: { ...modded.source, close } };
}
