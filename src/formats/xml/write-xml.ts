import type { Game, Media } from '../../model/game.ts';
import { GAME, XML_VERSION } from './schema/game.ts';
import { serialize } from './serialize.ts';

export interface XmlOptions {
  /** The path, from the XML's folder, at which the caller will put each media file. Without it, media is inline. */
  readonly mediaFile?: (media: Media, index: number) => string;
}

/** A game as XML, in chunks to be joined or written as UTF-8. It holds one media file at a time. */
export function writeXml(game: Game, { mediaFile }: XmlOptions = {}): Generator<string> {
  const paths = new Map(game.media.map((media, index) => [media, mediaFile?.(media, index)]));
  const root = GAME.write(game, { fileOf: (media) => paths.get(media) });
  return serialize({ ...root, attributes: { version: String(XML_VERSION) } });
}
