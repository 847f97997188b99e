import type { MediaType } from '../../../formats/media-type.ts';
import type { DialectVersion } from '../../../model/dialect.ts';
import type { Update } from '../../../model/port.ts';
import type { NamedBytes, SaveSummary } from '../../../saves/play.ts';

/** What passes between the page and the worker that plays the game. */

export interface ChosenFile {
  /** With `/` between folders, from the top of what was chosen. */
  readonly path: string;
  readonly blob: Blob;
}

export interface ChosenGame {
  /** A game, and whatever came with it: mods, media, other games. */
  readonly files: readonly ChosenFile[];
  /** Mods that were added on their own, with their media. */
  readonly mods: readonly ChosenFile[];
  /** The paths that the player picked when asked which game: among the files, then inside a zip. */
  readonly picks?: readonly string[];
}

/** Files of the player's, or the game that the site came with. */
export type GameOrigin = ChosenGame | 'bundled';

export interface GameInfo {
  readonly key: string;
  readonly fileName: string;
  readonly title: string;
  readonly author: string;
  readonly version: string;
  readonly ragsVersion: string;
  readonly information: string;
  /** The size is in points. */
  readonly font: { readonly name: string; readonly size: number };
  readonly hideMainPicture: boolean;
  readonly hidePortrait: boolean;
  /** The dialect that its version asks for. */
  readonly dialect: DialectVersion;
  readonly mods: readonly string[];
  readonly warnings: readonly string[];
}

export type Opened = { readonly info: GameInfo } | { readonly candidates: readonly string[] };

/** An update, with what the page shows beside it. */
export interface Outcome {
  readonly update: Update;
  /** Counts outcomes, so that a snapshot can say which it includes. */
  readonly step: number;
  readonly canUndo: boolean;
  /** Files that the game wrote. */
  readonly downloads: readonly NamedBytes[];
}

export interface Snapshot {
  readonly step: number;
  readonly bytes: Uint8Array;
  readonly summary: SaveSummary;
}

/** A media file's bytes, or the part of the site that has them. */
export type MediaContent = MediaType & ({ readonly blob: Blob } | { readonly part: string });

/** What the worker asks of the page. */
export interface PageService {
  loadPart(part: string, type?: string): Promise<Blob>;
}
