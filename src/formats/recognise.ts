/** What a file is, by its first bytes and never by its name. */
import { FileError, NotAGameError } from '../model/file-error.ts';
import type { Container } from '../model/game.ts';
import type { ByteSource, Codecs } from '../model/host.ts';
import { textOfCodes } from './char-codes.ts';
import { isSerializedFile } from './serialized/envelope.ts';
import { isSqlCe } from './sqlce/header.ts';
import { isSqlite } from './sqlite/header.ts';

const HEAD_LENGTH = 4096;
const UNPACK = 'unpack it with another program and open the .rag file inside';

export function headOf(source: ByteSource): Uint8Array {
  return source.read(0, HEAD_LENGTH);
}

/** The ASCII of a text in any encoding, from its first visible character. */
function asciiOf(head: Uint8Array): string {
  return textOfCodes(head)
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replace(/([^\0])\0|\0(?=[^\0])/g, '$1')
    .trimStart();
}

function isWebPage(ascii: string): boolean {
  return /^(<.*)?<(!doctype html|html|head|body|script|meta)[\s>]/is.test(ascii) && !/<RAGSGAME/i.test(ascii);
}

function isXml(head: Uint8Array): boolean {
  const ascii = asciiOf(head);
  return /^<[?!a-z]/i.test(ascii) && !isWebPage(ascii);
}

function isZip(head: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08', 'PK00'].includes(textOfCodes(head.subarray(0, 4)));
}

/** The reader of serialized files also takes RAGS's saves and variables, and says which it was given. */
const MATCHERS: Readonly<Record<Container, (head: Uint8Array, codecs: Codecs) => boolean>> = {
  sqlite: isSqlite,
  zip: isZip,
  // One version's mark is four letters, which a text could have in the same place.
  sqlce: (head) => isSqlCe(head) && head.includes(0),
  serialized: isSerializedFile,
  xml: isXml,
};

export function containerOf(head: Uint8Array, codecs: Codecs): Container | undefined {
  return (Object.keys(MATCHERS) as Container[]).find((container) => MATCHERS[container](head, codecs));
}

/* eslint-disable no-control-regex -- signatures are binary */
const ARCHIVES: readonly (readonly [RegExp, string])[] = [
  [/^Rar!/, 'a RAR archive'],
  [/^7z\xbc\xaf/, 'a 7-Zip archive'],
  [/^\x1f\x8b/, 'a gzip archive'],
  [/^BZh\d/, 'a bzip2 archive'],
  [/^\xfd7zXZ/, 'an xz archive'],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard archive'],
  [/^MSCF/, 'a Windows cabinet archive'],
  [/^.{7}\*\*ACE\*\*/s, 'an ACE archive'],
  [/^.{257}ustar/s, 'a tar archive'],
];

const STRANGERS: readonly (readonly [RegExp, string])[] = [
  [
    /^MZ/,
    'is a Windows program, not a game; if it is an installer or unpacks itself, take the .rag file out of it with an archive program',
  ],
  [/^\xd0\xcf\x11\xe0/, 'is a Windows installer or an Office document, not a game; look for the .rag file'],
  [/^%PDF-/, 'is a PDF document, not a game; look for the .rag file that came with it'],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF|ID3|OggS)/,
    'is a picture, a sound or a video, not a game; look for the .rag file',
  ],
  [/^d8:announce/, 'is a torrent, which only says where a download is; fetch the game with it first'],
];
/* eslint-enable no-control-regex */

function described(head: Uint8Array, table: readonly (readonly [RegExp, string])[]): string | undefined {
  const text = textOfCodes(head);
  return table.find(([signature]) => signature.test(text))?.[1];
}

export function isArchive(head: Uint8Array): boolean {
  return isZip(head) || described(head, ARCHIVES) !== undefined;
}

/** What is wrong with a file that may well have been a game, or hold one. */
function whatHidesIt(head: Uint8Array): string | undefined {
  if (head.length === 0) return 'is empty; download or copy it again';
  if (head.every((byte) => byte === 0)) {
    return 'starts with nothing but zeros, as a download does that never finished; download it again';
  }
  const archive = described(head, ARCHIVES);
  return archive && `is ${archive}; ${UNPACK}`;
}

function whatItIs(head: Uint8Array): string {
  const ascii = asciiOf(head);
  if (/^\{\s*"format"\s*:\s*"tatters-save"/.test(ascii)) {
    return 'is a Tatters save, not a game; open the game it belongs to, then load it there';
  }
  if (isWebPage(ascii)) {
    return 'is a web page, not a game; open it in a browser, and if it offers a download, fetch the game from there';
  }
  return described(head, STRANGERS) ?? 'is not a RAGS game; Tatters opens .rag files, zips of them, XML and SQLite';
}

/** The sentence for a file of no format of ours: what it is, and what to do. */
export function notAGame(fileName: string, head: Uint8Array): FileError {
  const obstacle = whatHidesIt(head);
  return obstacle ? new FileError(`${fileName} ${obstacle}.`) : new NotAGameError(`${fileName} ${whatItIs(head)}.`);
}
