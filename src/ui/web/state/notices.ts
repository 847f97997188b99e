import { FileError } from '../../../model/file-error.ts';
import { Store } from './store.ts';

interface Notice {
  /** A notice takes the place of an earlier one on the same topic. */
  readonly topic: string;
  readonly text: string;
  /** A warning stays until it is dismissed. */
  readonly warning?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_AT_ONCE = 3;
const SHOWN_FOR_MS = 5000;

export const notices = new Store<readonly Notice[]>([]);

export function dismiss(topic: string): void {
  if (notices.value.some((notice) => notice.topic === topic)) {
    notices.set(notices.value.filter((notice) => notice.topic !== topic));
  }
}

export function notify(notice: Notice): void {
  const others = notices.value.filter(({ topic }) => topic !== notice.topic);
  notices.set([...others, notice].slice(-SHOWN_AT_ONCE));
  if (notice.warning) return;
  setTimeout(() => notices.value.includes(notice) && dismiss(notice.topic), SHOWN_FOR_MS * (notice.action ? 2 : 1));
}

/** A sentence for the player. Anything but a `FileError` is our own fault, and says so. */
export function explain(error: unknown): string {
  if (error instanceof FileError) return error.message;
  console.error(error);
  const [cause] = String(error instanceof Error ? error.message : error).split('\n');
  return `Tatters has a bug; the game is not at fault. Please report this: ${cause}`;
}

export function reportFailure(error: unknown): void {
  notify({ topic: 'failure', text: explain(error), warning: true });
}
