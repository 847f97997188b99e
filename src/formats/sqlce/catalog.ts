import { textOfCodes, textOfUtf16 } from '../char-codes.ts';
import { COLUMN_TYPES, type ColumnType } from './column-types.ts';
import { uint16, uint32 } from './layout.ts';
import type { Pages } from './pages.ts';
import { RecordReader, type Span } from './records.ts';

export interface Column {
  readonly name: string;
  readonly ordinal: number;
  readonly type: ColumnType;
  /** In bytes. */
  readonly size: number;
  /** Its bit, byte offset or entry number, within the area of its type. */
  readonly place: number;
}

export interface CatalogEntry {
  readonly name: string;
  readonly pageId: number;
  /** By ordinal. */
  readonly columns: readonly Column[];
}

const CATALOG_PAGE_ID = 1027;
const KINDS = { table: 1, column: 4 };
/** The catalog does not describe itself, but its own columns never change. */
const AT = { kind: 11, ordinal: 21, pageId: 27, type: 41, size: 43, place: 49, owner: 69, name: 71, texts: 89 };

function nameAt({ bytes, start, end }: Span, entryAt: number): string {
  const entry = uint16(bytes, start + entryAt);
  const texts = bytes.subarray(start + AT.texts, end);
  const name = texts.subarray(entry & 0x7fff, uint16(bytes, start + entryAt + 2) & 0x7fff);
  return (entry & 0x8000 ? textOfCodes(name) : textOfUtf16(name)).slice(0, -1);
}

function columnOf(record: Span, pages: Pages): Column {
  const { bytes, start } = record;
  const type = COLUMN_TYPES[uint16(bytes, start + AT.type)];
  const size = uint16(bytes, start + AT.size);
  if (!type || (type.area === 'fixed' && size < (type.size ?? 0))) throw pages.damaged('a column has no known type');
  const ordinal = uint16(bytes, start + AT.ordinal);
  return { name: nameAt(record, AT.name), ordinal, type, size, place: uint16(bytes, start + AT.place) };
}

export function readCatalog(pages: Pages): CatalogEntry[] {
  const reader = new RecordReader(pages, CATALOG_PAGE_ID);
  const tables: Omit<CatalogEntry, 'columns'>[] = [];
  const columnsByTable = new Map<string, Column[]>();
  for (const record of reader.dataPageIds().flatMap((id) => reader.recordsIn(id))) {
    if (record.end - record.start < AT.texts) throw pages.damaged('its list of tables has a broken row');
    const kind = uint16(record.bytes, record.start + AT.kind);
    if (kind === KINDS.table) {
      tables.push({ name: nameAt(record, AT.name), pageId: uint32(record.bytes, record.start + AT.pageId) });
    } else if (kind === KINDS.column) {
      const owner = nameAt(record, AT.owner);
      if (!columnsByTable.has(owner)) columnsByTable.set(owner, []);
      columnsByTable.get(owner)?.push(columnOf(record, pages));
    }
  }
  return tables.map((table) => {
    const columns = (columnsByTable.get(table.name) ?? []).sort((a, b) => a.ordinal - b.ordinal);
    if (columns.some(({ ordinal }, index) => ordinal !== index)) throw pages.damaged('a table has lost a column');
    return { ...table, columns };
  });
}
