import { SCHEMA, TWIN_COLUMN } from '../../src/formats/tables/schema.ts';
import { CATALOG_ID, chunksOf, MAP_ENTRIES, packed, PAGE, pageOf, PageWriter, TYPES } from './sqlce-pages.ts';

const TYPE_CODES = { int: 3, nvarchar: 8, ntext: 9, image: 12, datetime: 13, bit: 15, float: 17 };
const FIXED_SIZES = { int: 4, datetime: 8, float: 8 };
const BODY = PAGE - 16;
const BITMAP_BITS = 32512;
const DAY = 86_400_000;

function longField(pages, bytes) {
  const length = Buffer.alloc(8);
  length.writeUInt32LE(bytes.length);
  if (bytes.length <= 248) return Buffer.concat([length, bytes]);
  let ids = [];
  for (let at = 0; at < bytes.length; at += BODY)
    ids.push(pages.write(TYPES.long, pageOf(bytes.subarray(at, at + BODY))));
  if (ids.length > 93) {
    ids = chunksOf(ids, MAP_ENTRIES).map((list) => {
      const page = pageOf(packed(list));
      page.writeUInt32LE(list.length, 4088);
      return pages.write(TYPES.longMap, page);
    });
  }
  return Buffer.concat([length, packed(ids)]);
}

function shortText(text) {
  const narrow = !/[\u0100-\uffff]/.test(text);
  return { narrow, bytes: Buffer.from(text, narrow ? 'latin1' : 'utf16le') };
}

function variableField(pages, type, value) {
  if (value === null) return { bytes: Buffer.alloc(0) };
  if (type === 'image') return { bytes: longField(pages, value.bytes()) };
  const text = typeof value === 'string' ? value : value.text();
  return type === 'ntext' ? { bytes: longField(pages, Buffer.from(text, 'utf16le')) } : shortText(text);
}

function fixedField(type, value) {
  const bytes = Buffer.alloc(FIXED_SIZES[type]);
  if (value === null) return bytes;
  if (type === 'int') bytes.writeInt32LE(value);
  if (type === 'float') bytes.writeDoubleLE(value);
  if (type === 'datetime') {
    const days = Math.floor(value.ms / DAY);
    bytes.writeUInt32LE(Math.round((value.ms - days * DAY) * 0.3));
    bytes.writeInt32LE(days - Date.UTC(1900, 0) / DAY, 4);
  }
  return bytes;
}

function bitsOf(flags) {
  return Buffer.from(chunksOf(flags, 8).map((byte) => byte.reduce((sum, flag, bit) => sum | (flag << bit), 0)));
}

/** The offsets and the variable area. */
function variableAreas(fields) {
  const offsets = Buffer.alloc(fields.length * 2);
  let at = 0;
  for (const [index, { bytes, narrow }] of fields.entries()) {
    offsets.writeUInt16LE(at | (narrow ? 0x8000 : 0), index * 2);
    at += bytes.length;
  }
  return [offsets, ...fields.map(({ bytes }) => bytes)];
}

/** A row may be shorter than its table, like one that is older than a column. */
function recordOf(pages, columns, row) {
  const [bits, fixed, variable] = [[], [], []];
  for (const [ordinal, value] of row.entries()) {
    const { type } = columns[ordinal];
    if (type === 'bit') bits.push(Boolean(value));
    else if (type in FIXED_SIZES) fixed.push(fixedField(type, value));
    else variable.push(variableField(pages, type, value));
  }
  const mask = bitsOf(row.map((value) => value === null));
  return Buffer.concat([Buffer.of(row.length, 0, 0, 0), mask, bitsOf(bits), ...fixed, ...variableAreas(variable)]);
}

function catalogRecord(owner, name, numbers) {
  const head = Buffer.alloc(69);
  head[0] = 38;
  const { kind, ordinal = 0, pageId = 0, type = 0, size = 0, place = 0 } = numbers;
  for (const [at, number] of Object.entries({ 11: kind, 21: ordinal, 41: type, 43: size, 49: place })) {
    head.writeUInt16LE(number, Number(at));
  }
  head.writeUInt32LE(pageId, 27);
  return Buffer.concat([head, ...variableAreas([`${owner}\0`, `${name}\0`, ...Array(8).fill('')].map(shortText))]);
}

function columnRecords(table, columns) {
  const used = { bit: 0, fixed: 0, variable: 0 };
  return columns.map(({ name, type }, ordinal) => {
    const area = type === 'bit' ? 'bit' : type in FIXED_SIZES ? 'fixed' : 'variable';
    const numbers = { kind: 4, ordinal, type: TYPE_CODES[type], size: FIXED_SIZES[type] ?? 2, place: used[area] };
    used[area] += FIXED_SIZES[type] ?? 1;
    return catalogRecord(table, name, numbers);
  });
}

class TableWriter {
  ids = [];
  rows = 0;

  constructor(pages, id, pieceLength) {
    Object.assign(this, { pages, id, pieceLength });
  }

  /** The last piece of a chain is placed first, so that each knows its link. */
  add(record) {
    let link = 0;
    for (let index = Math.ceil(record.length / this.pieceLength) - 1; index >= 0; index--) {
      link = this.#place(record.subarray(index * this.pieceLength, (index + 1) * this.pieceLength), link, index === 0);
    }
    this.rows++;
  }

  #place(piece, link, begins) {
    const length = piece.length + 4;
    if (!this.page || 24 + this.used + length + 4 * (this.slots + 1) > PAGE) {
      this.#flush();
      Object.assign(this, { page: Buffer.alloc(PAGE), used: 0, slots: 0 });
      this.ids.push(this.pages.newId());
    }
    this.page.writeUInt32LE(link, 24 + this.used);
    this.page.set(piece, 28 + this.used);
    this.page.writeUInt32LE(this.used | (length << 12) | (begins << 25), PAGE - 4 - 4 * this.slots);
    this.used += length;
    return this.ids.at(-1) * 4096 + this.slots++;
  }

  #flush() {
    if (!this.page) return;
    this.page.writeUInt32LE(this.id, 16);
    this.page.writeUInt32LE(this.slots | (this.used << 12), 20);
    this.pages.write(TYPES.data, this.page, this.ids.at(-1));
  }

  #bitmapIds() {
    const bitmaps = [];
    for (const id of this.ids) {
      const bit = id % BITMAP_BITS;
      (bitmaps[Math.floor(id / BITMAP_BITS)] ??= Buffer.alloc(PAGE))[32 + (bit >> 3)] |= 1 << (bit & 7);
    }
    return bitmaps.map((page) => this.pages.write(TYPES.bitmap, page));
  }

  finish() {
    this.#flush();
    const asBitmaps = this.ids.length >= 33;
    const page = Buffer.alloc(PAGE);
    page.writeUInt32LE(this.ids.length, 0x10);
    page.writeUInt32LE(Number(asBitmaps), 0x14);
    page.set(packed(asBitmaps ? this.#bitmapIds() : this.ids), 0x18);
    page.writeUInt32LE(this.rows, 0x184);
    this.pages.write(TYPES.table, page, this.id);
  }
}

/**
 * Writes `Tables` as an encrypted SQL Server Compact file of up to 4 GB, holding one long value at a time. It is
 * enough for our reader, not for Microsoft's engine. The options:
 *
 * - `schema`: the tables, as `{ name, columns: [{ name, type }] }`; RAGS's by default
 * - `password`, and `cipher`: `aes`, `tripleDes` or `none`
 * - `pieceLength`: longer records are cut into chains
 * - `firstId`, `firstPosition`: leave a gap in the ids, or a hole in the file, which makes a huge file cheaply
 */
export function writeSqlCe(path, tables, { schema = SCHEMA, pieceLength = 4000, ...pageOptions } = {}) {
  const pages = new PageWriter(path, pageOptions);
  const catalog = new TableWriter(pages, CATALOG_ID, pieceLength);
  for (const { name, columns: known } of schema) {
    const table = tables.table(name);
    if (!table) continue;
    const columns = table.columns.map((column) => known.find((entry) => entry.name === column) ?? TWIN_COLUMN);
    const writer = new TableWriter(pages, pages.newId(), pieceLength);
    for (const row of table.rows()) writer.add(recordOf(pages, columns, row));
    writer.finish();
    for (const record of columnRecords(name, columns)) catalog.add(record);
    catalog.add(catalogRecord('__SysObjects', name, { kind: 1, pageId: writer.id }));
  }
  catalog.finish();
  pages.finish();
}
