import type { ByteSource, Codecs } from '../../model/host.ts';
import { findNamed } from '../../model/names.ts';
import type { Table, Tables } from '../../model/tables.ts';
import { type CatalogEntry, readCatalog } from './catalog.ts';
import { Pages } from './pages.ts';
import { RecordReader } from './records.ts';
import { RowDecoder } from './row-decoder.ts';

interface SqlCeDatabase extends Tables {
  readonly catalog: readonly CatalogEntry[];
}

function tableOf(pages: Pages, { pageId, columns }: CatalogEntry): Table {
  return {
    columns: columns.map(({ name }) => name),
    rows() {
      const reader = new RecordReader(pages, pageId);
      const decoder = new RowDecoder(pages, columns);
      return reader.dataPageIds().flatMap((id) => reader.recordsIn(id).map((record) => decoder.decode(record)));
    },
  };
}

/** Reads the page maps and the catalog of an SQL Server Compact file. Rows are read each time they are asked for. */
export function openSqlCe(source: ByteSource, codecs: Codecs): SqlCeDatabase {
  const pages = new Pages(source, codecs);
  const catalog = readCatalog(pages);
  return {
    catalog,
    table(name) {
      const entry = findNamed(catalog, name);
      return entry && tableOf(pages, entry);
    },
  };
}
