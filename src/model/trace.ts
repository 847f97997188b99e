import type { Action, Check, Command } from './action.ts';
import type { QuirkId } from './quirks/index.ts';

/** What the engine is doing, for tools. `command` and `check` are the very objects of `action.body()`. */
export type Happening =
  | { readonly kind: 'action'; readonly action: Action }
  /** `fields` are `Part2`, `Part3`, `Part4` and `Text` once replaced. */
  | { readonly kind: 'command'; readonly command: Command; readonly fields: readonly string[] }
  | {
      readonly kind: 'check';
      readonly check: Check;
      readonly fields: readonly string[];
      readonly result: 'true' | 'false' | 'no result' | 'error' | 'loop';
    }
  | {
      readonly kind: 'change';
      readonly record: object;
      readonly field: string;
      readonly old: unknown;
      readonly value: unknown;
    }
  | { readonly kind: 'quirk'; readonly id: QuirkId };

/** `depth` is how many actions and conditions enclose what happened. */
export type Observer = (happening: Happening, depth: number) => void;
