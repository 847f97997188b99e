import { formatBoolean } from '../../dotnet/booleans.ts';
import { type DateTime, MIN_DATE } from '../../dotnet/date-time.ts';
import { formatDate } from '../../dotnet/format-date.ts';
import { formatDouble } from '../../dotnet/numbers.ts';
import { type Member, memberOf } from '../../model/enums.ts';
import type { ArrayRow } from '../../model/game.ts';
import { Allowance, damaged, pastLimit, type StreamError } from '../nrbf/limits.ts';
import { StoredObject, type Value } from '../nrbf/values.ts';

const MAX_THINGS = 100_000;
const MAX_ENTRIES = 1_000_000;
const MAX_CHARACTERS = 256_000_000;
const MAX_MEDIA_BYTES = 2_000_000_000;

/**
 * What one file may amount to. A stream can mention one list or text any number of times, so that a small file unfolds
 * into an enormous game; these count every mention.
 */
class Allowances {
  readonly entries = new Allowance(MAX_ENTRIES, 'list entries');
  readonly characters = new Allowance(MAX_CHARACTERS, 'characters of text');
  readonly mediaBytes = new Allowance(MAX_MEDIA_BYTES, 'bytes of media');
}

function isDate(value: Value): value is DateTime {
  return typeof value === 'object' && value !== null && 'ms' in value;
}

function misfit(name: string): StreamError {
  return damaged(`${name} holds the wrong kind of value`);
}

/** An object's members by name and type. A missing one takes its default; one of another type is damage. */
export class Members {
  readonly stored: StoredObject;
  private readonly allowances: Allowances;

  constructor(stored: StoredObject, allowances = new Allowances()) {
    this.stored = stored;
    this.allowances = allowances;
  }

  get className(): string {
    return this.stored.layout.className;
  }

  has(name: string): boolean {
    return this.stored.get(name) !== undefined;
  }

  /** Null is empty, whatever the default. A number is written out, since some texts were once numbers. */
  text(name: string, missing = ''): string {
    const value = this.stored.get(name);
    return value === undefined ? missing : this.asText(value, name);
  }

  flag(name: string, missing = false): boolean {
    const value = this.stored.get(name) ?? missing;
    if (typeof value !== 'boolean') throw misfit(name);
    return value;
  }

  number(name: string, missing = 0): number {
    const value = this.stored.get(name) ?? missing;
    if (typeof value !== 'number') throw misfit(name);
    return value;
  }

  /** A 32-bit integer, or the number of an enumeration. */
  int(name: string, missing = 0): number {
    const value = this.stored.get(name);
    const number = value instanceof StoredObject ? value.get('value__') : (value ?? missing);
    if (typeof number !== 'number') throw misfit(name);
    return number | 0;
  }

  member<Names extends readonly string[]>(name: string, names: Names, missing = 0): Member<Names> {
    return memberOf(names, this.int(name, missing));
  }

  /** RAGS puts the time of loading for a missing date; a `Game` must be the same at every load. */
  date(name: string): DateTime {
    const value = this.stored.get(name) ?? MIN_DATE;
    if (!isDate(value)) throw misfit(name);
    return value;
  }

  bytes(name: string): Uint8Array | undefined {
    const value = this.stored.get(name) ?? null;
    if (value === null) return undefined;
    if (!(value instanceof Uint8Array)) throw misfit(name);
    this.allowances.mediaBytes.spend(value.length);
    return value;
  }

  object(name: string): Members | undefined {
    const value = this.stored.get(name) ?? null;
    return value === null ? undefined : this.asObject(value, name);
  }

  objects(name: string): Members[] {
    return this.list(name)
      .filter((value) => value !== null)
      .map((value) => this.asObject(value, name));
  }

  /** One of a game's main lists, whose entries cost far more than others, here and in play. */
  things(name: string): Members[] {
    const things = this.objects(name);
    if (things.length > MAX_THINGS) throw pastLimit(MAX_THINGS, 'things of one kind');
    return things;
  }

  texts(name: string): string[] {
    return this.list(name).map((value) => this.asText(value, name));
  }

  /** Each element keeps its own type, whatever the variable's. */
  rows(name: string): ArrayRow[] {
    return this.list(name).map((value) => {
      if (typeof value === 'number' || isDate(value)) return value;
      if (!(value instanceof StoredObject) && !Array.isArray(value)) return this.asText(value, name);
      return this.asList(value, name).map((cell) => this.asText(cell, name));
    });
  }

  private list(name: string): Value[] {
    const value = this.stored.get(name) ?? null;
    return value === null ? [] : this.asList(value, name);
  }

  /** An `ArrayList`, a `List<T>` or an array. */
  private asList(value: Value, name: string): Value[] {
    const items = value instanceof StoredObject ? value.get('_items') : value;
    if (!Array.isArray(items)) throw misfit(name);
    const size = value instanceof StoredObject ? value.get('_size') : items.length;
    if (typeof size !== 'number' || !Number.isInteger(size) || size < 0 || size > items.length) {
      throw damaged(`${name} has an impossible length`);
    }
    this.allowances.entries.spend(size);
    return items.slice(0, size);
  }

  private asObject(value: Value, name: string): Members {
    if (!(value instanceof StoredObject)) throw misfit(name);
    return new Members(value, this.allowances);
  }

  private asText(value: Value, name: string): string {
    if (typeof value === 'string') {
      this.allowances.characters.spend(value.length);
      return value;
    }
    if (value === null) return '';
    if (typeof value === 'number') return formatDouble(value);
    if (typeof value === 'boolean') return formatBoolean(value);
    if (isDate(value)) return formatDate(value);
    throw misfit(name);
  }
}
