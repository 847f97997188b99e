import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Game } from '../../../model/game.ts';
import { escapeAttribute } from '../../../tools/markup.ts';
import {
  BUNDLED_GAME_META,
  GAME_PART,
  mediaPart,
  PART_RECEIVER,
  type BundledGame,
  type Piece,
} from '../../site/layout.ts';
import { packGame } from '../../site/packed-game.ts';
import { packagePath } from '../package-path.ts';

/** Far below the longest string of any browser, once it is base64. */
const PIECE_BYTES = 24 * 2 ** 20;

/** The built site's files, apart from the page itself and the parts. */
export const APP_FILES = ['app.js', 'app.css', 'licences.txt'];

export function readAppFile(...path: string[]): string {
  return readFileSync(packagePath('dist', 'web', ...path), 'utf8');
}

/** The names of the parts that the build made. */
export function appParts(): string[] {
  return readdirSync(packagePath('dist', 'web', 'parts')).map((file) => basename(file, '.js'));
}

export function scriptOfPiece(piece: Piece): string {
  return `${PART_RECEIVER}(${JSON.stringify(piece)})`;
}

export function readAppPart(name: string): Piece {
  return JSON.parse(readAppFile('parts', `${name}.js`).slice(PART_RECEIVER.length + 1, -1)) as Piece;
}

/** The page, told about the game that comes with it. */
export function pageFor(bundled: BundledGame | undefined): string {
  if (!bundled) return readAppFile('index.html');
  const meta = `<meta name="${BUNDLED_GAME_META}" content="${escapeAttribute(JSON.stringify(bundled))}" />`;
  const page = readAppFile('index.html').replace('<title>', `${meta}\n    <title>`);
  return bundled.watched ? page.replace("connect-src 'none'", "connect-src 'self'") : page;
}

/** A game's parts by name. Each is read when asked for, and throws a `FileError` if it is damaged. */
export function gameParts(game: Game): Map<string, () => Uint8Array> {
  let packed: Uint8Array | undefined;
  return new Map([
    [GAME_PART, () => (packed ??= gzipSync(JSON.stringify(packGame(game)), { level: 1 }))],
    ...game.media.map((media, position) => [mediaPart(position), () => media.read()] as const),
  ]);
}

export function pieceOf(bytes: Uint8Array, position: number): Piece | undefined {
  const count = Math.ceil(bytes.length / PIECE_BYTES) || 1;
  const { buffer, byteOffset, length } = bytes.subarray(position * PIECE_BYTES, (position + 1) * PIECE_BYTES);
  return position < count ? { base64: Buffer.from(buffer, byteOffset, length).toString('base64'), count } : undefined;
}
