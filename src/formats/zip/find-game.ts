import { FileError, NotAGameError } from '../../model/file-error.ts';
import type { ByteSource, Codecs } from '../../model/host.ts';
import { sourceOfBytes } from '../bytes-source.ts';
import { textOfCodes } from '../char-codes.ts';
import { baseName } from '../file-names.ts';
import { containerOf, headOf, isArchive } from '../recognise.ts';
import { decrypt, isEncryptedStream } from '../serialized/envelope.ts';
import { mentionsGameRoot } from '../xml/game-root.ts';
import { filesInZip, type ZipFile } from './archive.ts';
import { PACKAGE_GAME, PACKAGE_MEDIA } from './layout.ts';
import { listed, SeveralGamesError } from './several-games.ts';

type Likeness = 'game' | 'xml' | 'save' | 'archive' | undefined;

function likenessOf(source: ByteSource, codecs: Codecs): Likeness {
  const head = headOf(source);
  switch (containerOf(head, codecs)) {
    case 'sqlce':
    case 'sqlite':
      return 'game';
    case 'xml':
      return mentionsGameRoot(source) ? 'xml' : undefined;
    case 'serialized': {
      // The root's class is named at the start of the stream.
      const start = isEncryptedStream(head) ? textOfCodes(decrypt(sourceOfBytes('', head), codecs)) : '';
      return start.includes('\x09Rags.Game') ? 'game' : 'save';
    }
    default:
      return isArchive(head) ? 'archive' : undefined;
  }
}

/** A damaged read-me is no reason to refuse the game. */
function likenessOrDamage(file: ZipFile, codecs: Codecs): Likeness | FileError {
  try {
    return likenessOf(file.open(), codecs);
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

async function withoutMods(games: readonly ZipFile[], xml: readonly ZipFile[]): Promise<readonly ZipFile[]> {
  if (games.length < 2 || xml.length === 0) return games;
  const { isXmlMod } = await import('../xml/read-xml.ts');
  const rest = games.filter((file) => !xml.includes(file) || !isXmlMod(file.open()));
  return rest.length > 0 ? rest : games.slice(0, 1);
}

/** By path, else in any case, else by file name, else by that without its extension. */
function picked(games: readonly ZipFile[], pick: string): readonly ZipFile[] {
  const wanted = pick.replaceAll('\\', '/').normalize().toLowerCase();
  const spellings = [(path: string) => path, baseName, (path: string) => baseName(path).replace(/\.[^.]*$/, '')];
  const matches = [
    games.filter(({ path }) => path === pick),
    ...spellings.map((spell) => games.filter(({ path }) => spell(path).normalize().toLowerCase() === wanted)),
  ];
  return matches.find((found) => found.length > 0) ?? [];
}

const pathsOf = (files: readonly ZipFile[]): string[] => files.map(({ path }) => path);

/** The game in a zip. Saves and mods that came along are passed over, unless they are all there is. */
export async function gameInZip(zip: ByteSource, codecs: Codecs, pick?: string): Promise<ByteSource> {
  const all = await filesInZip(zip);
  const isPackage = all.some(({ path }) => path === PACKAGE_GAME);
  const files = all.filter(({ path }) => !(isPackage && path.startsWith(PACKAGE_MEDIA)));
  const found = files.map((file) => likenessOrDamage(file, codecs));
  const like = (...kinds: Likeness[]): ZipFile[] =>
    files.filter((_, index) => kinds.some((kind) => kind === found[index]));
  const games = await withoutMods(like('game', 'xml'), like('xml'));
  const chosen = pick === undefined ? games : picked(games, pick);
  if (chosen.length > 1) throw new SeveralGamesError(zip.name, pathsOf(chosen));
  if (chosen[0]) return chosen[0].open();
  if (games.length > 0)
    throw new FileError(`${zip.name} holds no game called "${pick}", only ${listed(pathsOf(games))}.`);

  const damage = found.find((likeness) => likeness instanceof FileError);
  if (damage) throw damage;
  const [archive] = like('archive');
  if (archive)
    throw new FileError(`${zip.name} holds no game but another archive, "${archive.path}"; unpack it and open that.`);
  // Its reader will say what it is.
  const [nearest] = [...like('save'), ...files.filter(({ path }) => /\.rag$/i.test(path))];
  if (nearest) return nearest.open();
  throw new NotAGameError(`${zip.name} is a zip with no RAGS game in it; look for a download that holds a .rag file.`);
}
