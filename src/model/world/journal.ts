import { LiveCast } from './live-cast.ts';
import { findOrigin, type Entity } from './origin.ts';

/** The only place that assigns to a world's records, so that their indexes stay right. */
export function write(record: object, field: string, value: unknown): void {
  (record as Record<string, unknown>)[field] = value;
  if (record instanceof LiveCast) record.forgetNames();
  else findOrigin(record)?.keeper.changed(record as Entity, field);
}

export function read(record: object, field: string): unknown {
  return (record as Record<string, unknown>)[field];
}

/** The values that fields had before a stretch of play. It grows with the fields changed, not with the changes made. */
export class Journal {
  /** By field first: a turn changes a few kinds of field on many records, and thousands of turns are kept. */
  private readonly before = new Map<string, Map<object, unknown>>();

  note(record: object, field: string, old: unknown): void {
    let records = this.before.get(field);
    if (!records) this.before.set(field, (records = new Map<object, unknown>()));
    if (!records.has(record)) records.set(record, old);
  }

  /** Whether any of the game's own things was changed, and not just the engine's memory or the screen. */
  get touchesEntities(): boolean {
    return [...this.before.values()].some((records) => [...records.keys()].some((record) => findOrigin(record)));
  }

  /** Extends this stretch by the one that followed it. */
  absorb(later: Journal): void {
    for (const [field, records] of later.before) for (const [record, old] of records) this.note(record, field, old);
  }

  /** Puts the old values back and keeps the new ones, so that a second call redoes the stretch. */
  swap(): void {
    for (const [field, records] of this.before) {
      for (const [record, other] of records) {
        records.set(record, read(record, field));
        write(record, field, other);
      }
    }
  }
}
