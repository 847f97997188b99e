import type { Conversation, Screen } from './conversation.ts';
import type { Log } from './narrator.ts';
import type { TaskQueue } from './task-queue.ts';

/** A way of showing a conversation and reading the player's part in it. */
export interface Terminal extends Log, Omit<Screen, 'quit'> {
  /** Starts reading. Whatever touches the game goes through `queue`, and closing that ends the sitting. */
  open(conversation: Conversation, queue: TaskQueue): void;
  /** Called after every task. */
  refresh(conversation: Conversation): void;
  /** Shows again what opening the game wrote to standard error, if this screen hides that. */
  repeatWarnings(warnings: readonly string[]): void;
  /** Leaves the terminal as it was found. */
  close(): void;
}
