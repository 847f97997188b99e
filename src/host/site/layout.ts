import type { DialectVersion } from '../../model/dialect.ts';

/**
 * What the build, the server and the exporter agree on with the page.
 *
 * Whatever the page loads on demand is a *part*: the engine, WebAssembly, a game, a picture. A page opened from disk
 * may not fetch, so a part is a script, `parts/NAME.js`, that hands over base64. In a single file it is an inert
 * element instead. A long part comes in pieces, because strings have a limit.
 */

/** The global function that a part's script calls. */
export const PART_RECEIVER = 'tattersPart';

export const GAME_PART = 'game';
export const ENGINE_PART = 'engine';

export function mediaPart(position: number): string {
  return `media-${position}`;
}

export function pieceName(part: string, piece: number): string {
  return piece ? `${part}.${piece}` : part;
}

export function piecePath(piece: string): string {
  return `parts/${piece}.js`;
}

export function pieceElementId(piece: string): string {
  return `part-${piece}`;
}

/** One piece of a part, and how many pieces the part has. */
export interface Piece {
  readonly base64: string;
  readonly count: number;
}

/** The name of the `meta` element that holds a `BundledGame` as JSON. */
export const BUNDLED_GAME_META = 'tatters-game';

/** Present when the site comes with a game. */
export interface BundledGame {
  readonly dialect?: DialectVersion;
  /** Whether the server announces edits at `CHANGES_PATH`. */
  readonly watched?: boolean;
}

/** Server-sent events, each a `Change` as JSON. */
export const CHANGES_PATH = 'changes';

/** The game was edited. With `problem` it no longer opens, and the last good edition stays. */
export interface Change {
  readonly problem?: string;
}
