import type { StyledText } from './styled-text.ts';

/** The whole contract between the engine and a screen: one input in, one update out. All of it is plain JSON. */

export type ActTarget = 'player' | 'room' | 'item' | 'character';

/** What moves the game on. */
export type PlayInput =
  | { readonly type: 'go'; readonly direction: string }
  | {
      readonly type: 'act';
      readonly on: ActTarget;
      /** A listed thing's real name; the first of that name. */
      readonly name?: string;
      /** A listed thing's `id`, which wins over `name`. */
      readonly id?: string;
      /** An action's real name; the first of that name on the menu. */
      readonly action: string;
      /** A menu entry's `id`, which wins over `action`. */
      readonly actionId?: number;
    }
  | { readonly type: 'tick'; readonly seconds: number }
  /** `id` is a choice's position in `choices`, and wins over `text`. */
  | { readonly type: 'answer'; readonly text: string; readonly id?: number }
  | { readonly type: 'cancel' }
  | { readonly type: 'continue' }
  | { readonly type: 'restart' };

/** How a save of the original player is applied. */
export type RsvMode = 'replace' | 'merge';

export type Input =
  | PlayInput
  | { readonly type: 'undo' }
  | { readonly type: 'save'; readonly file: string }
  | { readonly type: 'load'; readonly file: string; readonly mode?: RsvMode };

interface TextEvent extends StyledText {
  readonly type: 'text';
}

/** What stays in the log. */
export type LogEvent = TextEvent | { readonly type: 'image'; readonly name: string };

export interface TraceEvent {
  readonly type: 'trace';
  readonly kind: 'action' | 'check' | 'command' | 'change' | 'quirk';
  /** How many actions and conditions enclose it. */
  readonly depth: number;
  readonly text: string;
}

export type GameEvent =
  | LogEvent
  /** RAGS shows a message box. */
  | { readonly type: 'message'; readonly text: string }
  /** RAGS would report an exception here. With `stopped`, it would hang or crash, and a limit ended the turn. */
  | { readonly type: 'error'; readonly text: string; readonly stopped?: true }
  /** `name` starts to play; `null` stops it. Music loops. */
  | { readonly type: 'music' | 'sound'; readonly name: string | null }
  /** The input makes no sense now, or its file could not be used. Nothing changed. */
  | { readonly type: 'refused'; readonly text: string }
  /** A remark of ours, not the game's: what was undone, saved or loaded, or no longer matches. */
  | { readonly type: 'notice'; readonly text: string }
  /** A save was loaded. `log` is its recent log, which takes the place of the one on screen. */
  | { readonly type: 'restored'; readonly log: readonly LogEvent[] }
  | TraceEvent;

export interface ChoicePrompt {
  readonly type: 'choice';
  readonly title: string;
  readonly choices: readonly string[];
  readonly cancellable: boolean;
  /** Each choice's `#rrggbb`, where the author coloured any. */
  readonly colors?: readonly (string | null)[];
  /** Present when the choices are drawn over the main picture, in these `#rrggbbaa` colours. */
  readonly overlay?: { readonly background: string; readonly color: string };
}

export type Prompt =
  | { readonly type: 'turn' }
  | { readonly type: 'pause' }
  | ChoicePrompt
  | { readonly type: 'text'; readonly title: string; readonly cancellable: boolean }
  /** `name` suggests a file name for saving. */
  | { readonly type: 'file'; readonly mode: 'open' | 'save'; readonly name?: string }
  | { readonly type: 'ended' };

export interface MenuEntry {
  /** Tells apart one owner's actions of the same name. */
  readonly id: number;
  readonly name: string;
  readonly label: string;
  readonly submenu: readonly MenuEntry[];
}

export interface Thing {
  /** Tells apart things of the same name. A door that serves two exits is listed twice with one id. */
  readonly id: string;
  readonly kind: 'item' | 'character';
  readonly name: string;
  readonly label: string;
  /** The real names on `menu`, depth first. */
  readonly actions: readonly string[];
  readonly menu: readonly MenuEntry[];
}

/** Media names, drawn from the bottom up. A base that is no picture is played instead. */
export interface Picture {
  readonly base: string | null;
  readonly overlay: string | null;
  readonly layers: readonly string[];
}

export interface CompassPoint {
  readonly direction: string;
  /** The display name of the room it leads to. */
  readonly destination: string;
}

/** What the RAGS window shows. */
export interface View {
  readonly room: string;
  readonly exits: readonly string[];
  /** The main picture's base. */
  readonly picture: string | null;
  readonly status: readonly string[];
  readonly playerActions: readonly string[];
  readonly roomActions: readonly string[];
  readonly objects: readonly Thing[];
  readonly inventory: readonly Thing[];
  readonly characters: readonly Thing[];

  readonly turn: number;
  readonly playerName: string;
  readonly playerMenu: readonly MenuEntry[];
  readonly roomMenu: readonly MenuEntry[];
  readonly compass: readonly CompassPoint[];
  /** In pixels, for each of `status`; 0 fits the text. */
  readonly statusWidths: readonly number[];
  readonly pictures: {
    readonly main: Picture;
    readonly room: Picture;
    readonly portrait: Picture;
    /** The game's own pictures for the compass rose and for its up and down control. */
    readonly compass: string | null;
    readonly upDown: string | null;
  };
  /** The music that is playing. */
  readonly music: string | null;
  /** Whether the game has live timers, so that a screen should send `tick` as time passes. */
  readonly live: boolean;
}

export interface Update {
  readonly events: readonly GameEvent[];
  readonly prompt: Prompt;
  readonly view: View;
}

export interface Port {
  /** The latest update: at first, the one that opens the game. */
  readonly update: Update;
  /** Inputs are handled one at a time, in order. A malformed one is refused. */
  send(input: Input): Promise<Update>;
}
