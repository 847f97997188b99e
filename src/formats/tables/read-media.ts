import { FileError } from '../../model/file-error.ts';
import type { Media } from '../../model/game.ts';
import { lazy } from '../../model/lazy.ts';
import type { Value } from '../../model/tables.ts';
import { reading } from '../damage.ts';
import { LAYERS, MEDIA } from './mappings.ts';
import { ownerCounter, type RowReader } from './row-reader.ts';
import { asLong, asNumber, asText, isLong } from './values.ts';

function layerNames(layers: readonly { name: string; order: Value }[]): string[] {
  const rank = (order: Value): number => (order === null ? -Number.MAX_VALUE : asNumber(order));
  return layers.toSorted((a, b) => rank(a.order) - rank(b.order)).map(({ name }) => name);
}

/** In SQLite the group lies behind the bytes: it is slow to reach, and lost with them if they are damaged. */
function withLazyGroup(media: Media, stored: Value): Media {
  const get = lazy(() => {
    try {
      return asText(stored);
    } catch (error) {
      if (error instanceof FileError) return '';
      throw error;
    }
  });
  return Object.defineProperty(media, 'group', { get, enumerable: true });
}

export function readMedia(reader: RowReader): Media[] {
  const layersOf = reader.children(LAYERS);
  const ownerOf = ownerCounter();
  const firstData = new Map<string, Value>();
  return reader.all(MEDIA).map((row) => {
    const { name, group, data, overlay, newImage, backgroundColor, textColor, imageName, textFont } = row;
    const owner = ownerOf(name);
    if (owner.twin === 0) firstData.set(owner.key, data);
    // RAGS fetches the bytes by name, so a repeated name gets those of its first row.
    const bytes = firstData.get(owner.key) ?? null;
    const media: Media = {
      name,
      group: isLong(group) ? '' : asText(group),
      layers: reading(reader.fileName, `the order of the layers of "${name}"`, () => layerNames(layersOf(owner))),
      style: { overlay, newImage, backgroundColor, textColor, imageName, textFont },
      read: (limit) => reading(reader.fileName, `the media file "${name}"`, () => asLong(bytes).bytes(limit)),
    };
    return isLong(group) ? withLazyGroup(media, group) : media;
  });
}
