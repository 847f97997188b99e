import type { GameEvent, LogEvent } from '../model/port.ts';
import type { SavedLogEntry } from './schema.ts';

/** A few screens' worth, to remind the player where things stood. */
const MAX_CHARACTERS = 5000;
/** What each event counts for, beside its text. */
const EVENT_WEIGHT = 30;
/** The newest event is kept even when it is longer than the rest may be, up to this. */
const MAX_SINGLE_EVENT = 100_000;

function weightOf(event: LogEvent): number {
  return EVENT_WEIGHT + (event.type === 'text' ? event.text.length : 0);
}

export class RecentLog {
  private kept: LogEvent[] = [];

  get events(): readonly LogEvent[] {
    return this.kept;
  }

  follow(events: readonly GameEvent[]): void {
    for (const event of events) {
      if (event.type === 'restored') this.kept = [...event.log];
      else if ((event.type === 'text' || event.type === 'image') && weightOf(event) <= MAX_SINGLE_EVENT)
        this.kept.push(event);
    }
    let total = 0;
    const tooOld = this.kept.findLastIndex((event) => (total += weightOf(event)) > MAX_CHARACTERS);
    // The event that crosses the limit stays, so that a long last passage is not lost.
    if (tooOld > 0) this.kept = this.kept.slice(tooOld);
  }
}

export function packLogEvent(event: LogEvent): SavedLogEntry {
  if (event.type === 'image') return { image: event.name };
  const { text, spans, content } = event;
  const [only] = spans;
  return !content && only && spans.length === 1 && Object.keys(only).length === 1 ? text : { spans, content };
}

export function unpackLogEvent(entry: SavedLogEntry): LogEvent {
  if (typeof entry === 'string') return { type: 'text', text: entry, spans: [{ text: entry }] };
  if ('image' in entry) return { type: 'image', name: entry.image };
  const { spans, content } = entry;
  return { type: 'text', text: spans.map((span) => span.text).join(''), spans, ...(content && { content }) };
}
