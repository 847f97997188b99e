import { dialectVersionOf } from '../../model/dialect.ts';
import { FileError, NotAGameError } from '../../model/file-error.ts';
import type { ByteSource } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';
import { textOfCodes } from '../char-codes.ts';
import { decodeText } from '../decode-text.ts';
import { MAX_XML_BYTES, megabytes } from '../limits.ts';
import { childNamed, Mistake, quoted, type XmlNode } from './node.ts';
import { parseXml } from './parse.ts';
import { idFinder } from './schema/entries.ts';
import { GAME, XML_VERSION, type GameContent } from './schema/game.ts';
import { ITEM } from './schema/items.ts';
import { ROOM } from './schema/rooms.ts';
import { checkAttributes } from './schema/things.ts';
import type { Reading } from './schema/types.ts';

function placed(source: ByteSource, line: number, message: string): string {
  return `${source.name}, line ${line}: ${message}`;
}

function reportingMistakes<Result>(source: ByteSource, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake ? new FileError(placed(source, error.line, error.message)) : error;
  }
}

function textIn(source: ByteSource): string {
  if (source.size > MAX_XML_BYTES) {
    throw new FileError(
      `${source.name} is larger than the ${megabytes(MAX_XML_BYTES)} allowed for XML; keep its media in files beside it, or use the .sqlite format.`,
    );
  }
  const bytes = source.read(0, source.size);
  const declaration = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(textOfCodes(bytes.subarray(0, 200)));
  return decodeText(bytes, declaration?.[1]);
}

function checkRoot(source: ByteSource, root: XmlNode): void {
  if (root.name.toUpperCase() !== GAME.element) {
    const problem = `a game or mod starts with <${GAME.element}>, not <${root.name.slice(0, 60)}>.`;
    throw new NotAGameError(placed(source, root.line, problem));
  }
  const { version = '1' } = root.attributes;
  if (!(Number(version) >= 1)) throw new Mistake(root, `version must be ${XML_VERSION}, not ${quoted(version)}.`);
  if (Number(version) > XML_VERSION) {
    throw new Mistake(
      root,
      `version ${Number(version)} of the format needs a newer Tatters; this one reads version ${XML_VERSION}.`,
    );
  }
  checkAttributes(root, ['version']);
}

/** The root element of a game or mod. */
export function readRoot(source: ByteSource): XmlNode {
  return reportingMistakes(source, () => {
    const root = parseXml(textIn(source));
    checkRoot(source, root);
    return root;
  });
}

/** Reads a document as a game or, given a game, as a mod of it. */
export function applyRoot(
  root: XmlNode,
  source: ByteSource,
  game?: GameContent,
): { content: GameContent; warnings: string[] } {
  const base = game ?? GAME.defaults;
  const warnings = new Set<string>();
  const finders = {
    room: lazy(() => idFinder(ROOM, childNamed(root, 'Rooms'), reading, base.rooms)),
    item: lazy(() => idFinder(ITEM, childNamed(root, 'Objects'), reading, base.items)),
  };
  const reading: Reading = {
    isMod: game !== undefined,
    source,
    numbering: dialectVersionOf({
      settings: { ragsVersion: childNamed(root, 'ObjectVersionNumber')?.text ?? base.settings.ragsVersion },
    }),
    idsNamed: (kind, name) => finders[kind]()(name),
    warn: ({ line }, message) => warnings.add(placed(source, line, message)),
  };
  const content = reportingMistakes(source, () => GAME.read(root, reading, base));
  return { content, warnings: [...warnings] };
}
