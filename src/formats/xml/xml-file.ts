import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import { MAX_XML_BYTES, MAX_XML_ELEMENTS, megabytes } from '../limits.ts';
import { writeXml, type XmlOptions } from './write-xml.ts';

/** `writeXml` as UTF-8. It stops with a `FileError` rather than finish a file that is too large to be opened again. */
export function* xmlFileBytes(fileName: string, game: Game, options: XmlOptions = {}): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let size = 0;
  let elements = 0;
  for (const chunk of writeXml(game, options)) {
    const bytes = encoder.encode(chunk);
    size += bytes.length;
    elements += chunk.match(/<\w/g)?.length ?? 0;
    if (size > MAX_XML_BYTES || elements > MAX_XML_ELEMENTS) {
      const limit =
        size > MAX_XML_BYTES ? megabytes(MAX_XML_BYTES) : `${MAX_XML_ELEMENTS.toLocaleString('en-US')} elements`;
      const instead = size > MAX_XML_BYTES && !options.mediaFile ? '.zip or .sqlite' : '.sqlite';
      throw new FileError(`${fileName} would pass the ${limit} allowed for XML; convert to ${instead} instead.`);
    }
    yield bytes;
  }
}
