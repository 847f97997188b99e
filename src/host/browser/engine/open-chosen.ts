import { baseName, compareNames } from '../../../formats/file-names.ts';
import { openGame } from '../../../formats/open-game.ts';
import { containerOf, headOf } from '../../../formats/recognise.ts';
import { isLitter } from '../../../formats/zip/entry-name.ts';
import { SeveralGamesError } from '../../../formats/zip/several-games.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Game } from '../../../model/game.ts';
import type { ByteSource, Host } from '../../../model/host.ts';
import { blobSources } from '../blob-source.ts';
import type { ChosenGame } from './contract.ts';

type Role = 'game' | 'mod' | 'other';

/** Reading the start of thousands of pictures would take seconds, and saves look much like old games. */
const NO_GAME_NAME = /\.(png|jpe?g|gif|bmp|svg|webp|mp[34]|wav|ogg|midi?|wm[av]|avi|webm|rsv|rxp)$/i;

async function roleOf(source: ByteSource, { codecs }: Host): Promise<Role> {
  const container = NO_GAME_NAME.test(source.name) ? undefined : containerOf(headOf(source), codecs);
  if (container !== 'xml') return container ? 'game' : 'other';
  return (await import('../../../formats/xml/read-xml.ts')).isXmlMod(source) ? 'mod' : 'game';
}

function depthOf({ name }: ByteSource): number {
  return name.split('/').length;
}

/** Tells games from mods and media. A lone file is taken as the game, so that its reader can say what is wrong. */
async function sortOut(sources: readonly ByteSource[], host: Host): Promise<Record<Role, ByteSource[]>> {
  if (sources.length === 1) return { game: [...sources], mod: [], other: [] };
  const sorted: Record<Role, ByteSource[]> = { game: [], mod: [], other: [] };
  for (const source of sources.toSorted((a, b) => depthOf(a) - depthOf(b) || compareNames(a.name, b.name))) {
    if (!isLitter(source.name)) sorted[await roleOf(source, host)].push(source);
  }
  return sorted;
}

/** Opens the game among the chosen files, with every mod among them. If there are several, gives their paths. */
export async function openChosen(
  { files, mods, picks = [] }: ChosenGame,
  host: Host,
): Promise<Game | readonly string[]> {
  const sourceOf = blobSources([...files, ...mods]);
  const chosen = await sortOut(files.map(sourceOf), host);
  const added = await sortOut(mods.map(sourceOf), host);
  const several = chosen.game.length > 1;
  const source = several ? chosen.game.find(({ name }) => name === picks[0]) : chosen.game[0];
  if (!source && several) return chosen.game.map(({ name }) => name);
  if (!source) {
    const first = baseName(files[0]?.path ?? '');
    throw new FileError(
      `There is no game among the files chosen${first && `, such as ${first}`}: look for a .rag file.`,
    );
  }
  try {
    return await openGame(source, host, {
      pick: picks[several ? 1 : 0],
      mods: [...chosen.mod, ...added.game, ...added.mod],
    });
  } catch (error) {
    if (error instanceof SeveralGamesError) return error.candidates;
    throw error;
  }
}
