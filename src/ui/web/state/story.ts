import type { GameEvent, LogEvent } from '../../../model/port.ts';

/** The game's text and pictures, and remarks of our own. */
export type Entry = LogEvent | { readonly type: 'notice'; readonly text: string };

/** What one input added to the log. */
export interface Passage {
  readonly id: number;
  readonly entries: readonly Entry[];
  /** It came from a live timer, so it must not pull the reader away. */
  readonly unasked: boolean;
}

/** A long flood of text is cut into passages, so that the log can show some of it at a time. */
const ENTRIES_IN_A_PASSAGE = 100;

function isEntry(event: GameEvent): event is Entry {
  return event.type === 'text' || event.type === 'image' || event.type === 'notice';
}

function isAllBold(event: LogEvent | undefined): boolean {
  return event?.type === 'text' && event.spans.every(({ bold }) => bold);
}

/** A save's log does not mark where turns begin, but each starts with its echo, which is bold. */
function turnsOf(log: readonly LogEvent[]): LogEvent[][] {
  const starts = [...log.keys()].filter((at) => at === 0 || (isAllBold(log[at]) && !isAllBold(log[at - 1])));
  return starts.map((start, turn) => log.slice(start, starts[turn + 1]));
}

function textOf({ entries }: Passage): string {
  return entries.map((entry) => (entry.type === 'text' ? entry.text : '')).join('');
}

/** The whole log. It only ever grows at the end, or starts afresh, so a turn's cost does not depend on its length. */
export class Story {
  passages: Passage[] = [];
  /** The position of the first passage that the latest input added, and whether it also brought back an old log. */
  latest = { start: 0, restored: false };
  /** How many of the player's own inputs have added text. */
  asked = 0;
  private made = 0;

  add(events: readonly GameEvent[], unasked: boolean): void {
    const restoredAt = events.findLastIndex(({ type }) => type === 'restored');
    const restored = events[restoredAt];
    const entries = events.slice(restoredAt + 1).filter(isEntry);
    if (restored?.type === 'restored') {
      this.passages = [];
      for (const turn of turnsOf(restored.log)) this.append(turn, false);
    } else if (entries.length === 0) return;
    const start = this.passages.length;
    this.append(entries, unasked);
    this.latest = { start, restored: restored !== undefined };
    if (!unasked) this.asked++;
  }

  /** The positions of the passages that contain `phrase`, whatever its case. */
  find(phrase: string): number[] {
    const wanted = phrase.toLowerCase();
    return this.passages.flatMap((passage, at) => (textOf(passage).toLowerCase().includes(wanted) ? at : []));
  }

  transcript(): string {
    return this.passages.map(textOf).join('');
  }

  private append(entries: readonly Entry[], unasked: boolean): void {
    for (let start = 0; start < entries.length; start += ENTRIES_IN_A_PASSAGE) {
      this.passages.push({ id: this.made++, entries: entries.slice(start, start + ENTRIES_IN_A_PASSAGE), unasked });
    }
  }
}
