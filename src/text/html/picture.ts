import { mediaTypeOf } from '../../formats/media-type.ts';
import type { Media } from '../../model/game.ts';
import type { Content } from '../../model/styled-text.ts';
import type { World } from '../../model/world/world.ts';
import { attribute, countAttribute, type Element } from './elements.ts';

/** A scheme other than `file:` or a drive's letter, or a network share. */
const REMOTE = /^(?:(?!file:)[a-z][a-z\d+.-]+:|[\\/]{2})/i;
const LARGEST_PIXELS = 4000;

/** The picture that an `<img>` shows, if it is one of the game's. No address is ever kept. */
export function pictureOf(image: Element, world: World): Content | undefined {
  const media = findMedia(attribute(image, 'src') ?? '', world);
  if (!media || mediaTypeOf(media).kind !== 'picture') return undefined;
  const width = countAttribute(image, 'width', LARGEST_PIXELS);
  const height = countAttribute(image, 'height', LARGEST_PIXELS);
  const alt = (attribute(image, 'alt') ?? '').replace(/\s+/g, ' ');
  return { type: 'picture', name: media.name, alt, ...(width && { width }), ...(height && { height }) };
}

function findMedia(source: string, world: World): Media | undefined {
  const exact = world.mediaNamed(source);
  if (exact || REMOTE.test(source)) return exact;
  const lastPart = source.slice(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
  return world.mediaNamed(lastPart) ?? world.mediaNamed(unescaped(lastPart));
}

function unescaped(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
