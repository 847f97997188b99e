import { FileError } from '../../model/file-error.ts';
import type { RsvMode } from '../../model/port.ts';

/** A playthrough script, as parsed. Its texts may still hold `{parameters}`. All of it is plain JSON. */

export const SCRIPT_VERSION = 1;
export const SIGNATURE = 'tatters playthrough';
export const SCRIPT_EXTENSION = '.playthrough';

/** The `nth` of those that share a name, from 1. */
export interface Name {
  readonly text: string;
  readonly nth?: number;
}

/** An input as a script words it: by names, which outlast an edition's ids. */
export type Move =
  | { readonly type: 'go'; readonly direction: string }
  | { readonly type: 'act'; readonly on: 'player' | 'room' | Name; readonly action: Name }
  | { readonly type: 'answer'; readonly answer: Name }
  | { readonly type: 'wait'; readonly seconds: string }
  | { readonly type: 'save'; readonly file: string }
  | { readonly type: 'load'; readonly file: string; readonly mode?: RsvMode }
  | { readonly type: 'cancel' | 'continue' | 'restart' | 'undo' };

export const OUTPUT_KEYS = ['message', 'image', 'sound', 'music'] as const;
export const FACT_KEYS = ['room', 'picture', 'prompt', 'asks', 'choices'] as const;

/** A line of the log, or something else that happened between two of them. */
export interface Output {
  readonly kind: 'text' | (typeof OUTPUT_KEYS)[number];
  readonly text: string;
}

export type FactKey = (typeof FACT_KEYS)[number];

/** Something that is so once the input has been played. Only `choices` has other than one value. */
export type Fact =
  | { readonly kind: FactKey; readonly values: readonly string[] }
  | { readonly kind: 'reference'; readonly reference: string; readonly values: readonly string[] };

export interface Phrase {
  readonly kind: 'has' | 'lacks' | 'error' | 'refused';
  readonly text: string;
}

export type Expectation = Output | Fact | Phrase | { readonly kind: 'gap' } | { readonly kind: 'no text' };

export type AtLine<Content> = Content & { readonly line: number };

/** An input and what should follow it. The first step is the game's opening, and has no input. */
export interface Step {
  readonly move?: Move;
  readonly line: number;
  readonly expectations: readonly AtLine<Expectation>[];
}

export const SETTING_KEYS = ['game', 'mod', 'pick', 'seed', 'now', 'dialect', 'debug'] as const;

export interface Setting {
  readonly key: (typeof SETTING_KEYS)[number];
  readonly value: string;
}

/** A list of values, or the whole numbers of a range, which is never spelt out. */
export type Parameter = { readonly name: string } & (
  { readonly values: readonly string[] } | { readonly first: number; readonly count: number }
);

/** One value for each parameter. */
export type Variation = Readonly<Record<string, string>>;

export interface Script {
  /** The file, for messages. */
  readonly name: string;
  readonly settings: readonly AtLine<Setting>[];
  readonly parameters: readonly AtLine<Parameter>[];
  readonly steps: readonly Step[];
}

/** A mistake in one line, before it is known which. */
export class Mistake extends Error {}

/** Runs `read`, and gives any mistake its file and line. */
export function atLine<Result>(name: string, line: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof Mistake ? new FileError(`${name}:${line}: ${error.message}`) : error;
  }
}

export function isOneOf<Key extends string>(keys: readonly Key[], word: string): word is Key {
  return (keys as readonly string[]).includes(word);
}
