import type { LongValue } from '../../model/tables.ts';
import { textOfUtf16 } from '../char-codes.ts';
import { MAP_ENTRIES, packedEntry, packedList, PAGE_BODY, PAGE_HEAD, PAGE_TYPES, uint32 } from './layout.ts';
import type { Pages } from './pages.ts';

const LENGTH_SIZE = 8;
const LONGEST_INLINE = 248;
/** The most page ids that a field lists. */
const FIELD_ENTRIES = 93;
const LONGEST_VALUE = FIELD_ENTRIES * MAP_ENTRIES * PAGE_BODY;

/** An `ntext` or `image` field. Nothing is read or checked until it is asked for, so damage stays local to it. */
export class StoredLongValue implements LongValue {
  constructor(
    readonly kind: 'text' | 'bytes',
    private readonly pages: Pages,
    private readonly record: Uint8Array,
    private readonly start: number,
    private readonly end: number,
  ) {}

  text(): string {
    const length = this.length();
    const at = this.start + LENGTH_SIZE;
    return length <= LONGEST_INLINE ? textOfUtf16(this.record, at, at + length) : textOfUtf16(this.bytes());
  }

  bytes(limit = Infinity): Uint8Array {
    const length = this.length();
    const wanted = Math.min(length, limit);
    const at = this.start + LENGTH_SIZE;
    if (length <= LONGEST_INLINE) return this.record.slice(at, at + wanted);
    const ids = this.pageIds(Math.ceil(length / PAGE_BODY), Math.ceil(wanted / PAGE_BODY));
    const bytes = new Uint8Array(wanted);
    for (const [index, id] of ids.entries()) {
      const page = this.pages.page(id, PAGE_TYPES.long, ids.length - index);
      const offset = index * PAGE_BODY;
      bytes.set(page.subarray(PAGE_HEAD, PAGE_HEAD + wanted - offset), offset);
    }
    return bytes;
  }

  private length(): number {
    const length = uint32(this.record, this.start) + uint32(this.record, this.start + 4) * 2 ** 32;
    const room = this.end - this.start - LENGTH_SIZE;
    if (length > this.pages.source.size || room < (length <= LONGEST_INLINE ? length : 0)) {
      throw this.pages.damaged('a value has an impossible length');
    }
    if (length > LONGEST_VALUE) throw this.pages.damaged('a value is longer than the limit of 579 MB');
    return length;
  }

  /** The first `wanted` of the value's `count` pages. */
  private pageIds(count: number, wanted: number): number[] {
    const at = this.start + LENGTH_SIZE;
    const listed = count <= FIELD_ENTRIES ? count : Math.ceil(count / MAP_ENTRIES);
    if (at + Math.ceil(listed / 3) * 8 > this.end) throw this.pages.damaged('a value has lost its list of pages');
    if (count <= FIELD_ENTRIES) return packedList(this.record, at, wanted);
    const ids: number[] = [];
    for (let index = 0; ids.length < wanted; index++) {
      const map = this.pages.page(packedEntry(this.record, at, index), PAGE_TYPES.longMap);
      ids.push(...packedList(map, PAGE_HEAD, Math.min(MAP_ENTRIES, wanted - ids.length)));
    }
    return ids;
  }
}
