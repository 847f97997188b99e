import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { PlayInput } from '../../../model/port.ts';
import type { SaveSummary } from '../../../saves/play.ts';
import type { ChosenGame } from '../engine/contract.ts';

/** The version of everything that the page stores. Every later release must open what an earlier one wrote. */
export const STORAGE_VERSION = 1;

export interface Slot {
  /** The `gameKey`. */
  readonly game: string;
  readonly name: string;
  readonly summary: SaveSummary;
  /** A save file, as the terminal writes it. */
  readonly bytes: Uint8Array;
}

/** The latest state of one line of play. Each tab plays a line of its own, so none overwrites another's. */
export interface Autosave {
  readonly game: string;
  readonly line: string;
  /** When it was last played, in milliseconds. */
  readonly at: number;
  readonly summary: SaveSummary;
  readonly bytes: Uint8Array;
  /** What was played after `bytes`, if the page closed before it could save again. */
  readonly inputs: readonly PlayInput[];
  /** The save before, in case `bytes` is damaged. */
  readonly earlier?: Uint8Array;
  /** The autosave that this line went on from. It is dropped unless another tab has played it further. */
  readonly continues?: { readonly line: string; readonly at: number };
}

export interface RecentGame {
  readonly game: string;
  readonly title: string;
  readonly author: string;
  readonly fileName: string;
  readonly at: number;
  readonly cover?: Blob;
}

interface Schema extends DBSchema {
  slots: { key: string[]; value: Slot };
  autosaves: { key: string[]; value: Autosave };
  recent: { key: string; value: RecentGame };
  /** Copies of recent games, by `gameKey`. They give way when saves need the room. */
  copies: { key: string; value: ChosenGame };
}

export type Database = IDBPDatabase<Schema>;

let opening: Promise<Database> | undefined;

async function open(): Promise<Database> {
  const database = await openDB<Schema>('tatters', STORAGE_VERSION, {
    upgrade(fresh) {
      fresh.createObjectStore('slots', { keyPath: ['game', 'name'] });
      fresh.createObjectStore('autosaves', { keyPath: ['game', 'line'] });
      fresh.createObjectStore('recent', { keyPath: 'game' });
      fresh.createObjectStore('copies');
    },
    blocking() {
      database.close();
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  });
  return database;
}

export function database(): Promise<Database> {
  opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  return opening;
}

/** The keys of one game's slots or autosaves. An array sorts after every string. */
export function keysOf(game: string): IDBKeyRange {
  return IDBKeyRange.bound([game], [game, []]);
}

function isNamed(error: unknown, name: string): boolean {
  return error instanceof DOMException && error.name === name;
}

/** Stores progress. If there is no room, the copies of games make way for it. */
export async function storeProgress(write: (database: Database) => Promise<unknown>): Promise<void> {
  const opened = await database();
  try {
    await write(opened);
  } catch (error) {
    if (!isNamed(error, 'QuotaExceededError')) throw error;
    await opened.clear('copies');
    await write(opened);
  }
}

/** Why storage failed, as the start of a sentence. */
export function storageProblem(error: unknown): string {
  if (isNamed(error, 'QuotaExceededError')) return 'This browser’s storage is full';
  if (isNamed(error, 'VersionError')) return 'This browser’s storage was written by a newer Tatters';
  return 'This browser’s storage is unavailable';
}
