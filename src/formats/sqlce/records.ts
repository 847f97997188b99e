import { ID_MASK, int32, packedList, PAGE_SIZE, PAGE_TYPES, uint32 } from './layout.ts';
import type { Pages } from './pages.ts';

/** The part of a page, or of joined pieces, that holds one row. */
export interface Span {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

const LIST_ENTRIES = 33;
const BITMAP_AT = 32;
const BITMAP_BITS = (PAGE_SIZE - BITMAP_AT) * 8;
const PIECES_AT = 24;
const SLOT_FREE = 1 << 24;
const SLOT_BEGINS = 1 << 25;
const LINK_LENGTH = 4;
/** The engine's own limit is about 8 KB. Counting the links too makes a circular chain reach this one. */
const LONGEST_CHAIN = 32_768;
const KEPT_PAGES = 64;

function idsInBitmap(bitmap: Uint8Array, firstId: number): number[] {
  const ids: number[] = [];
  for (let at = BITMAP_AT; at < PAGE_SIZE; at++) {
    for (let bits = bitmap[at] ?? 0, id = firstId + (at - BITMAP_AT) * 8; bits; bits >>= 1, id++) {
      if (bits & 1) ids.push(id);
    }
  }
  return ids;
}

/** Reads one table's records, in the order in which the engine hands them out. */
export class RecordReader {
  /** Chains mostly lead to pages nearby, which would otherwise be decrypted once for each piece. */
  private readonly recent = new Map<number, Uint8Array>();

  constructor(
    private readonly pages: Pages,
    private readonly tableId: number,
  ) {}

  dataPageIds(): number[] {
    const page = this.pages.page(this.tableId, PAGE_TYPES.table);
    const count = uint32(page, 0x10);
    const entries = packedList(page, 0x18, LIST_ENTRIES);
    const ids =
      uint32(page, 0x14) === 0
        ? entries.slice(0, count)
        : entries.flatMap((id, range) =>
            id ? idsInBitmap(this.pages.page(id, PAGE_TYPES.bitmap), range * BITMAP_BITS) : [],
          );
    if (new Set(ids).size !== count) throw this.pages.damaged(`page ${this.tableId} miscounts its table's pages`);
    return ids.sort((a, b) => a - b);
  }

  recordsIn(pageId: number): Span[] {
    const page = this.dataPage(pageId);
    const records: Span[] = [];
    for (let slot = 0, count = this.slotCount(page); slot < count; slot++) {
      if ((int32(page, PAGE_SIZE - 4 - 4 * slot) & (SLOT_FREE | SLOT_BEGINS)) !== SLOT_BEGINS) continue;
      const piece = this.piece(page, slot);
      records.push(linkOf(piece) === 0 ? piece : this.joinChain(piece));
    }
    return records;
  }

  private dataPage(id: number): Uint8Array {
    const kept = this.recent.get(id);
    if (kept) return kept;
    const page = this.pages.page(id, PAGE_TYPES.data);
    if ((uint32(page, 16) & ID_MASK) !== this.tableId) throw this.pages.damaged(`page ${id} is in the wrong table`);
    if (this.recent.size === KEPT_PAGES) this.recent.clear();
    this.recent.set(id, page);
    return page;
  }

  private slotCount(page: Uint8Array): number {
    const count = int32(page, 20) & 0xfff;
    if (PIECES_AT + 4 * count > PAGE_SIZE) throw this.pages.damaged('a page has more rows than it can hold');
    return count;
  }

  /** The piece without its link, which lies just before it. */
  private piece(page: Uint8Array, slot: number): Span {
    const entry = int32(page, PAGE_SIZE - 4 - 4 * slot);
    const start = PIECES_AT + (entry & 0xfff) + LINK_LENGTH;
    const end = start - LINK_LENGTH + ((entry >>> 12) & 0xfff);
    if (end < start || end > PAGE_SIZE) throw this.pages.damaged('a row lies outside its page');
    return { bytes: page, start, end };
  }

  private continuation(link: number): Span {
    const page = this.dataPage(link >>> 12);
    const slot = link & 0xfff;
    if (slot >= this.slotCount(page) || int32(page, PAGE_SIZE - 4 - 4 * slot) & (SLOT_FREE | SLOT_BEGINS)) {
      throw this.pages.damaged('the rest of a row is missing');
    }
    return this.piece(page, slot);
  }

  private joinChain(first: Span): Span {
    const pieces = [first];
    let length = first.end - first.start;
    for (let link = linkOf(first); link !== 0;) {
      const piece = this.continuation(link);
      length += piece.end - piece.start;
      if (length + pieces.push(piece) * LINK_LENGTH > LONGEST_CHAIN) throw this.pages.damaged('a row never ends');
      link = linkOf(piece);
    }
    const joined = new Uint8Array(length);
    let at = 0;
    for (const { bytes, start, end } of pieces) {
      joined.set(bytes.subarray(start, end), at);
      at += end - start;
    }
    return { bytes: joined, start: 0, end: length };
  }
}

function linkOf(piece: Span): number {
  return uint32(piece.bytes, piece.start - LINK_LENGTH);
}
