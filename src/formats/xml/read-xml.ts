import { FileError, NotAGameError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import type { ByteSource } from '../../model/host.ts';
import { applyRoot, readRoot } from './document.ts';
import { childNamed, type XmlNode } from './node.ts';
import { GAME } from './schema/game.ts';
import { holdsOnly } from './schema/things.ts';

function missingSection(root: XmlNode): string | undefined {
  return ['Player', 'Rooms'].find((section) => !childNamed(root, section));
}

/** Whether the file is a mod, rather than a game or something faulty. */
export function isXmlMod(source: ByteSource): boolean {
  try {
    return missingSection(readRoot(source)) !== undefined;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

export function readXmlGame(source: ByteSource): Game {
  const root = readRoot(source);
  const missing = missingSection(root);
  // A misspelt section is better reported as that.
  if (missing && holdsOnly(root, GAME)) {
    throw new NotAGameError(
      `${source.name}, line ${root.line}: without <${missing}> this is a mod or part of a game; open the game itself, and give this file as a mod (--mod).`,
    );
  }
  const { content, warnings } = applyRoot(root, source);
  const start = childNamed(childNamed(root, 'Player') ?? root, 'StartingRoom');
  return {
    ...content,
    player: start ? content.player : { ...content.player, startingRoom: content.rooms[0]?.id ?? '' },
    source: { name: source.name, container: 'xml', mods: [], warnings, close: () => source.close() },
  };
}
