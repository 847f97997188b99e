import { FileError } from '../model/file-error.ts';
import type { Media } from '../model/game.ts';
import { textOfCodes } from './char-codes.ts';

export interface MediaType {
  readonly kind: 'picture' | 'audio' | 'video' | 'other';
  readonly mime: string;
}

/** Enough to reach the stream headers of Ogg and Windows Media files. */
const HEAD_LENGTH = 4000;
const OTHER: MediaType = { kind: 'other', mime: 'application/octet-stream' };

/** Each pattern is tried on the file's first bytes, read as Latin-1. The first match wins. */
/* eslint-disable no-control-regex -- signatures are binary */
const SIGNATURES: readonly (readonly [mime: string, pattern: RegExp])[] = [
  ['image/png', /^\x89PNG\r\n\x1a\n/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8[79]a/],
  ['image/bmp', /^BM.{12}[\x0c-\x7c]\0\0\0/s],
  ['image/tiff', /^(II\*\0|MM\0\*)/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['audio/wav', /^RIFF.{4}WAVE/s],
  ['audio/midi', /^(MThd|RIFF.{4}RMID)/s],
  ['video/x-msvideo', /^RIFF.{4}AVI /s],
  ['audio/aiff', /^FORM.{4}AIF[FC]/s],
  ['audio/basic', /^\.snd/],
  ['audio/flac', /^fLaC/],
  ['video/ogg', /^OggS.*\x80theora/s],
  ['audio/ogg', /^OggS/],
  ['audio/mp4', /^.{4}ftypM4[AB] /s],
  ['video/quicktime', /^.{4}(ftypqt {2}|moov|mdat)/s],
  ['video/mp4', /^.{4}ftyp/s],
  ['video/webm', /^\x1a\x45\xdf\xa3/],
  ['video/x-flv', /^FLV\x01/],
  ['video/mpeg', /^\0\0\x01[\xb3\xba]/],
  ['image/x-icon', /^\0\0\x01\0[^\0]\0/],
  ['video/x-ms-wmv', /^\x30\x26\xb2\x75.*\xc0\xef\x19\xbc\x4d\x5b/s],
  ['audio/x-ms-wma', /^\x30\x26\xb2\x75.*\x40\x9e\x69\xf8\x4d\x5b/s],
  ['video/x-ms-asf', /^\x30\x26\xb2\x75/],
  ['audio/aac', /^\xff[\xf0\xf1\xf8\xf9]/],
  ['audio/mpeg', /^(ID3|\0*\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd])/],
];
/* eslint-enable no-control-regex */

const KINDS: Readonly<Record<string, MediaType['kind']>> = { image: 'picture', audio: 'audio', video: 'video' };

/** A damaged file has only its name to go by. It stays a picture, so that it fails where a picture would be shown. */
const PICTURE_NAME = /\.(png|jpe?g|gif|bmp|tiff?|ico|webp)$/i;

const known = new WeakMap<Media, MediaType>();

function detect(media: Media): MediaType {
  try {
    const head = textOfCodes(media.read(HEAD_LENGTH));
    const mime = SIGNATURES.find(([, pattern]) => pattern.test(head))?.[0];
    return mime ? { kind: KINDS[mime.slice(0, mime.indexOf('/'))] ?? 'other', mime } : OTHER;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return PICTURE_NAME.test(media.name) ? { ...OTHER, kind: 'picture' } : OTHER;
  }
}

/** What a media file is, by its content. A damaged one is no error here. */
export function mediaTypeOf(media: Media): MediaType {
  let type = known.get(media);
  if (!type) known.set(media, (type = detect(media)));
  return type;
}
