import type { Direction } from '../enums.ts';
import type { SqlStatement } from '../host.ts';
import type { CompassPoint } from '../port.ts';
import type { Address } from './origin.ts';

export interface LiveClock {
  /** The timer's `idOf`. */
  readonly timer: string;
  /** Milliseconds since it last came round. */
  readonly elapsed: number;
}

/** A field that the game may not change. With `cell`, only that row, or row and column, of an array. */
export interface Frozen {
  readonly at: Address;
  readonly field: string;
  readonly cell?: readonly number[];
}

/** What the engine itself remembers between steps. */
export interface Progress {
  /** `[turns]`. */
  readonly turns: number;
  /** The state of the random numbers. */
  readonly random: number;
  /** `[inputdata]`. */
  readonly inputData: string;
  readonly moving: Direction;
  readonly moveCancelled: boolean;
  /** Set by a restart: the next menu action to finish runs no timers. */
  readonly skipTimers: boolean;
  /** The name of the timer that is running, or null. */
  readonly currentTimer: string | null;
  readonly timerReset: boolean;
  readonly clocks: readonly LiveClock[];
  /** The player answered "No" at the ending. */
  readonly unloaded: boolean;
  readonly sqlWrites: readonly SqlStatement[];
  /** The HTML elements that earlier text left open, as markup. */
  readonly openMarkup: string;
  readonly frozen: readonly Frozen[];
}

export interface ListEntry {
  /** The item's or character's `idOf`. */
  readonly id: string;
  readonly label: string;
}

export interface PictureArea {
  readonly base: string | null;
  readonly overlay: string | null;
}

/** What was last put on the screen. RAGS refreshes it only at certain moments, so it is state of its own. */
export interface Screen {
  readonly caption: string;
  readonly compass: readonly CompassPoint[];
  readonly objects: readonly ListEntry[];
  readonly inventory: readonly ListEntry[];
  readonly characters: readonly ListEntry[];
  readonly status: readonly { readonly text: string; readonly width: number }[];
  readonly mainPicture: PictureArea;
  readonly roomPicture: PictureArea;
  readonly portrait: PictureArea;
  readonly compassPicture: string | null;
  readonly upDownPicture: string | null;
  readonly music: string | null;
}

export const NO_PICTURE: PictureArea = { base: null, overlay: null };

export const FIRST_PROGRESS: Progress = {
  turns: 0,
  random: 0,
  inputData: '',
  moving: 'Empty',
  moveCancelled: false,
  skipTimers: false,
  currentTimer: null,
  timerReset: false,
  clocks: [],
  unloaded: false,
  sqlWrites: [],
  openMarkup: '',
  frozen: [],
};

export const BLANK_SCREEN: Screen = {
  caption: '',
  compass: [],
  objects: [],
  inventory: [],
  characters: [],
  status: [],
  mainPicture: NO_PICTURE,
  roomPicture: NO_PICTURE,
  portrait: NO_PICTURE,
  compassPicture: null,
  upDownPicture: null,
  music: null,
};
