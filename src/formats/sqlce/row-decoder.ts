import type { Value } from '../../model/tables.ts';
import { textOfCodes, textOfUtf16 } from '../char-codes.ts';
import type { Column } from './catalog.ts';
import { readBinary } from './column-types.ts';
import { uint16, uint32 } from './layout.ts';
import { StoredLongValue } from './long-value.ts';
import type { Pages } from './pages.ts';
import type { Span } from './records.ts';

/** Where each area starts, in a record that has a given number of its table's columns. */
interface Areas {
  readonly bits: number;
  readonly fixed: number;
  readonly offsets: number;
  readonly variable: number;
}

const MASK_AT = 4;
const NARROW = 0x8000;

/** Turns one table's records into rows. */
export class RowDecoder {
  private readonly areasByCount: Areas[] = [];
  /** The current page as Latin-1. Cutting strings from it is much quicker than decoding each of them. */
  private narrowText = '';
  private narrowBytes: Uint8Array | undefined;

  constructor(
    private readonly pages: Pages,
    private readonly columns: readonly Column[],
  ) {}

  decode(record: Span): Value[] {
    const { bytes, start, end } = record;
    // A record that is older than a column lacks it altogether.
    const count = uint32(bytes, start);
    const areas = (this.areasByCount[count] ??= this.areasOf(count));
    // When all its variable columns are NULL, a record also lacks their offsets.
    if (start + areas.offsets > end) throw this.pages.damaged('a row is shorter than its columns');
    const { columns } = this;
    const row = new Array<Value>(columns.length);
    for (let ordinal = 0, column = columns[0]; column; column = columns[++ordinal]) {
      const { type, place } = column;
      if (ordinal >= count || ((bytes[start + MASK_AT + (ordinal >> 3)] ?? 0) >> (ordinal & 7)) & 1)
        row[ordinal] = null;
      else if (type.area === 'bit')
        row[ordinal] = (((bytes[start + areas.bits + (place >> 3)] ?? 0) >> (place & 7)) & 1) === 1;
      else if (type.area === 'fixed') row[ordinal] = type.read(bytes, start + areas.fixed + place, column.size);
      else row[ordinal] = this.variableValue(record, areas, type.name, place);
    }
    return row;
  }

  private areasOf(count: number): Areas {
    if (count > this.columns.length) throw this.pages.damaged('a row has more columns than its table');
    const present = this.columns.slice(0, count);
    const widthOf = ({ type, size }: Column): number => (type.area === 'fixed' ? size : 1);
    const totals = { bit: 0, fixed: 0, variable: 0 };
    for (const column of present) totals[column.type.area] += widthOf(column);
    if (present.some((column) => column.place + widthOf(column) > totals[column.type.area])) {
      throw this.pages.damaged('a column lies outside its row');
    }
    const bits = MASK_AT + Math.ceil(count / 8);
    const fixed = bits + Math.ceil(totals.bit / 8);
    const offsets = fixed + totals.fixed;
    return { bits, fixed, offsets, variable: offsets + totals.variable * 2 };
  }

  private variableValue({ bytes, start, end }: Span, areas: Areas, type: string, place: number): Value {
    const base = start + areas.variable;
    const entryAt = start + areas.offsets + place * 2;
    const entry = uint16(bytes, entryAt);
    const from = base + (entry & ~NARROW);
    const to = entryAt + 2 === base ? end : base + (uint16(bytes, entryAt + 2) & ~NARROW);
    if (from > to || to > end) throw this.pages.damaged('a value lies outside its row');
    if (type === 'varbinary') return readBinary(bytes, from, to - from);
    if (type !== 'nvarchar')
      return new StoredLongValue(type === 'ntext' ? 'text' : 'bytes', this.pages, bytes, from, to);
    if (!(entry & NARROW)) return textOfUtf16(bytes, from, to);
    if (this.narrowBytes !== bytes) {
      this.narrowBytes = bytes;
      this.narrowText = textOfCodes(bytes);
    }
    return this.narrowText.slice(from, to);
  }
}
