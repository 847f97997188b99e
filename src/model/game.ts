import type { DateTime } from '../dotnet/date-time.ts';
import type { Action } from './action.ts';
import type { Direction, Gender, LocationType, SortOrder, TimerType, VariableType } from './enums.ts';
import type { Tables } from './tables.ts';

export interface Property {
  readonly name: string;
  readonly value: string;
}

export interface HasProperties {
  readonly properties: readonly Property[];
}

export interface HasActions {
  /** The actions' heads, parsed at the first call and kept. Throws a `FileError` if they cannot be read. */
  readonly actions: () => readonly Action[];
}

/** The flags are true once the event has happened. */
export interface HasFirstTimes {
  readonly enterFirstTime: boolean;
  readonly leaveFirstTime: boolean;
}

export interface Player extends HasActions, HasProperties {
  readonly name: string;
  readonly description: string;
  readonly gender: Gender;
  /** A room's UUID. */
  readonly startingRoom: string;
  /** The UUID of the room the player is in. Anything else means nowhere. */
  readonly room: string;
  readonly promptForName: boolean;
  readonly promptForGender: boolean;
  readonly portrait: string;
  readonly portraitOverlay: string;
  readonly enforceWeight: boolean;
  readonly weightLimit: number;
}

export interface Exit {
  readonly direction: Direction;
  readonly active: boolean;
  /** A room's UUID, or empty. */
  readonly destination: string;
  /** `<None>`, or the door's UUID or name. */
  readonly portal: string;
}

export interface Room extends HasActions, HasProperties, HasFirstTimes {
  readonly id: string;
  readonly name: string;
  /** `SDesc`. */
  readonly overrideName: string;
  readonly description: string;
  readonly picture: string;
  readonly pictureOverlay: string;
  readonly group: string;
  readonly exits: readonly Exit[];
}

export interface Item extends HasActions, HasProperties, HasFirstTimes {
  readonly id: string;
  readonly name: string;
  /** `SDesc`. */
  readonly overrideName: string;
  readonly description: string;
  readonly preposition: string;
  readonly locationType: LocationType;
  /** An item's or room's UUID, or a character's name; left over and meaningless for the other types. */
  readonly location: string;
  readonly carryable: boolean;
  readonly wearable: boolean;
  readonly openable: boolean;
  readonly lockable: boolean;
  readonly enterable: boolean;
  readonly readable: boolean;
  readonly container: boolean;
  readonly worn: boolean;
  readonly read: boolean;
  readonly locked: boolean;
  readonly open: boolean;
  readonly entered: boolean;
  readonly visible: boolean;
  readonly important: boolean;
  readonly weight: number;
  readonly group: string;
  /** Clothing rows, such as `Upper Body:2`. */
  readonly zones: readonly string[];
}

export interface Character extends HasActions, HasProperties, HasFirstTimes {
  readonly name: string;
  readonly overrideName: string;
  readonly description: string;
  readonly gender: Gender;
  /** A room's UUID, or the void's. */
  readonly room: string;
  readonly portrait: string;
  readonly allowInventoryInteraction: boolean;
}

/** One element of an array: a single value, or the texts of a two-dimensional row. Any type may hold any kind. */
export type ArrayRow = number | string | DateTime | readonly string[];

/** Every variable has all four stores, whatever its type, and some commands use the wrong one. */
export interface Variable extends HasProperties {
  readonly name: string;
  readonly type: VariableType;
  readonly number: number;
  readonly string: string;
  readonly date: DateTime;
  readonly array: readonly ArrayRow[];
  readonly enforceLimits: boolean;
  /** The limits are text, and may hold macros. */
  readonly min: string;
  readonly max: string;
  readonly comment: string;
  readonly group: string;
}

export interface Timer extends HasActions, HasProperties {
  readonly name: string;
  readonly type: TimerType;
  readonly active: boolean;
  readonly restart: boolean;
  readonly turnNumber: number;
  readonly length: number;
  readonly live: boolean;
  readonly seconds: number;
}

export interface StatusItem {
  readonly name: string;
  readonly text: string;
  /** In pixels; 0 fits the text. */
  readonly width: number;
  readonly visible: boolean;
}

export interface Media {
  /** Any characters at all: never use it as a path. */
  readonly name: string;
  readonly group: string;
  /** The names of the pictures drawn over this one, lowest first. */
  readonly layers: readonly string[];
  /** Kept for conversion; play never uses it. */
  readonly style: MediaStyle;
  /** Reads the file, or only its first `limit` bytes, and keeps nothing. Throws a `FileError` if it is damaged. */
  readonly read: (limit?: number) => Uint8Array;
}

export interface MediaStyle {
  readonly overlay: boolean;
  readonly newImage: string;
  readonly backgroundColor: string;
  readonly textColor: string;
  readonly imageName: string;
  readonly textFont: string;
}

/** A folder of the editor. `parent` is a group's name, or empty at the top. */
export interface Group {
  readonly name: string;
  readonly parent: string;
}

/** `GameData`, without the editor password. */
export interface Settings {
  readonly title: string;
  readonly author: string;
  readonly gameVersion: string;
  /** The version of RAGS that saved the game. */
  readonly ragsVersion: string;
  readonly information: string;
  readonly openingMessage: string;
  readonly hideMainPicture: boolean;
  readonly inlineImages: boolean;
  readonly hidePortrait: boolean;
  readonly music: string;
  readonly repeatMusic: boolean;
  readonly font: string;
  readonly notificationsOff: boolean;
  readonly sortRoom: SortOrder;
  readonly sortCharacters: SortOrder;
  readonly sortInventory: SortOrder;
  readonly roomGroups: readonly string[];
  readonly clothingZones: readonly string[];
}

/** The things that play changes, and that a save of the original player replaces. Every list is in stored order. */
export interface Cast {
  readonly player: Player;
  readonly rooms: readonly Room[];
  readonly items: readonly Item[];
  readonly characters: readonly Character[];
  readonly variables: readonly Variable[];
  readonly timers: readonly Timer[];
  readonly statusItems: readonly StatusItem[];
}

export type Container = 'sqlce' | 'sqlite' | 'serialized' | 'xml' | 'zip';

/** Where a game came from. Two games are equal whatever their sources. */
export interface GameSource {
  /** The file, as the user named it. */
  readonly name: string;
  readonly container: Container;
  /** The names of the mods applied, in order. */
  readonly mods: readonly string[];
  /** The game before any mod, if there is one. */
  readonly unmodded?: Game;
  /** Sentences for the user about things that did not stop the game from opening. */
  readonly warnings: readonly string[];
  /** The rows as stored, without the editor password, for an unmodded database. */
  readonly tables?: Tables;
  /** Releases the file. Nothing lazy can be read afterwards. */
  readonly close: () => void;
}

/** A game as its file has it, before any load-time fix-up. It never changes. */
export interface Game extends Cast {
  readonly settings: Settings;
  readonly media: readonly Media[];
  readonly itemGroups: readonly Group[];
  readonly mediaGroups: readonly Group[];
  readonly variableGroups: readonly Group[];
  readonly source: GameSource;
}
