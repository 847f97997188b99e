import { DEFAULT_MEDIA_STYLE } from '../../../model/defaults.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Media, MediaStyle } from '../../../model/game.ts';
import type { ByteSource } from '../../../model/host.ts';
import { base64Digits, base64Lines, bytesOfDigits } from '../base64.ts';
import { childNamed, Mistake, quoted, type XmlNode } from '../node.ts';
import { namesIn } from './lists.ts';
import { namedShape } from './owners.ts';
import { boolean, text } from './scalars.ts';
import { field, ignored, readValue, shapeOf, single } from './things.ts';
import type { Field, Keyed } from './types.ts';

const DEFAULT_MEDIA: Media = {
  name: '',
  group: '',
  layers: [],
  style: DEFAULT_MEDIA_STYLE,
  read: () => new Uint8Array(),
};

const STYLE = shapeOf<MediaStyle>('EnhancedInputData', DEFAULT_MEDIA_STYLE, [
  field('UseEnhancedGraphics', 'overlay', boolean),
  ignored('AllowCancel'),
  field('NewImage', 'newImage', text),
  field('BackgroundColor', 'backgroundColor', text),
  field('TextColor', 'textColor', text),
  field('Imagename', 'imageName', text),
  field('TextFont', 'textFont', text),
]);

/** The file is opened anew for each read, since a game may have more of them than a process may hold open. */
function fileBeside(source: ByteSource, written: string, node: XmlNode): Media['read'] {
  const parts = written.split(/[\\/]/).filter((part) => part !== '.');
  if (parts.includes('..') || /^([\\/]|[a-z]:)/i.test(written)) {
    throw new Mistake(node, `the media file ${quoted(written)} must lie in this file's folder or below it.`);
  }
  if (!source.beside) {
    throw new Mistake(node, `the media file ${quoted(written)} cannot be reached; zip the folder and open the zip.`);
  }
  const open = (): ByteSource | undefined => source.beside?.(parts.join('/'));
  const found = open();
  if (!found) throw new Mistake(node, `there is no media file ${quoted(written)} in this file's folder.`);
  found.close();
  return (limit = Infinity) => {
    const file = open();
    if (!file) throw new FileError(`${source.name}: its media file ${quoted(written)} is no longer there.`);
    try {
      return file.read(0, Math.min(limit, file.size));
    } finally {
      file.close();
    }
  };
}

const FILE: Field<Media> = {
  element: 'File',
  read(node, reading, draft) {
    draft.read = fileBeside(reading.source, readValue(text, node, reading, ''), node);
  },
  write(media, writing) {
    const path = writing.fileOf(media);
    return path === undefined ? undefined : { text: path };
  },
};

const INLINE: Field<Media> = {
  element: 'ImageData',
  read(node, reading, draft) {
    const digits = base64Digits(readValue(text, node, reading, ''));
    if (digits === undefined) throw new Mistake(node, `<${node.name}> must be base64.`);
    draft.read = (limit) => bytesOfDigits(digits, limit);
  },
  write: (media, writing) => (writing.fileOf(media) === undefined ? { lines: base64Lines(media.read()) } : undefined),
};

const FIELDS = namedShape({ element: 'Image', noun: 'media file', nameElement: 'TheName' }, DEFAULT_MEDIA, [
  field('GroupName', 'group', text),
  field('LayeredImages', 'layers', namesIn('LayeredImage')),
  ignored('Choices'),
  field('EnhancedInputData', 'style', single(STYLE)),
  FILE,
  INLINE,
]);

export const MEDIA: Keyed<Media> = {
  ...FIELDS,
  read(node, reading, existing) {
    const file = childNamed(node, FILE.element);
    if (file && childNamed(node, INLINE.element))
      throw new Mistake(file, 'give either <File> or <ImageData>, not both.');
    const media = FIELDS.read(node, reading, existing);
    const onlyNamed = node.children.length === 1 || media.read === DEFAULT_MEDIA.read;
    return onlyNamed ? { ...media, read: fileBeside(reading.source, media.name, node) } : media;
  },
};
