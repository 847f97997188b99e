import type { Action, InputStyle } from '../model/action.ts';
import type { InputType } from '../model/enums.ts';
import type { Character, Item, Media, Timer } from '../model/game.ts';
import type { ScriptValue } from '../model/host.ts';
import type { GameEvent } from '../model/port.ts';
import type { QuirkId } from '../model/quirks/index.ts';
import type { TextContext } from '../text/context.ts';
import type { Task } from './task.ts';

/** What an action knows about itself while it runs. */
export interface ActionScope {
  readonly action: Action;
  /** RAGS's `action_object`: the item whose menu or event this is. */
  readonly self: Item | undefined;
  /** The answer to the action's own question. Unlike `[inputdata]`, it survives a nested action. */
  readonly selection: string;
}

export interface Question {
  readonly asker: 'action' | 'text command' | 'number command';
  readonly inputType: InputType;
  /** Already replaced. Empty for the default. */
  readonly title: string;
  readonly choices: readonly string[];
  readonly style: InputStyle;
}

export type Answer =
  | { readonly kind: 'value'; readonly value: string; readonly inDialog: boolean }
  | { readonly kind: 'cancelled' }
  /** OK was pressed in a dialog that had no choices. */
  | { readonly kind: 'nothing' };

/** The outcome of asking for a file and reading or writing it. */
export type FileReply =
  | { readonly kind: 'done'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'cancelled' };

export type ScreenPart = 'compass' | 'objects' | 'inventory' | 'characters' | 'status' | 'portrait';

/** What commands and checks may ask of the engine that runs them. */
export interface Engine extends TextContext {
  /** RAGS's DEBUG argument. */
  readonly debug: boolean;
  quirk(id: QuirkId): void;
  /** A whole number from 0 up to, but not including, `bound`. */
  random(bound: number): number;
  isPicture(media: Media): boolean;

  /** Adds ordinary text and a line end to the log. */
  print(text: string): void;
  emit(event: GameEvent): void;
  refresh(part: ScreenPart): void;

  pause(): Task;
  ask(question: Question): Task<Answer>;
  /** Asks for a file and reads it, or with `saving` writes it. */
  askForFile(saving?: { readonly name: string; readonly bytes: Uint8Array }): Task<FileReply>;
  /** Asks what to do now that the game is over. True if the running command list is to be abandoned. */
  offerEnding(): Task<boolean>;

  /** Runs a character's action of that name, if it has one. */
  runEvent(character: Character, name: string): Task;
  /** Enters the player's room, without running the timers. */
  enterRoom(withEvents: boolean): Task;
  executeTimer(timer: Timer): Task;

  evaluate(code: string): Task<ScriptValue>;
  query(statement: string): Task<readonly (readonly string[])[]>;
  /** Begins something slow and waits for it. An engine that only rehearses a command need never begin it. */
  wait<Value>(begin: () => Promise<Value>): Task<Value>;
}
