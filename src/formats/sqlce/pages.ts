import type { FileError } from '../../model/file-error.ts';
import type { ByteSource, Codecs } from '../../model/host.ts';
import { cutShort, damaged } from '../damage.ts';
import { type Decrypt, unlock } from './cipher.ts';
import { checkVersion } from './header.ts';
import { checksumOf, greatestEntry, ID_MASK, MAP_ENTRIES, packedEntry, packedList, uint32 } from './layout.ts';
import { PAGE_HEAD, PAGE_SIZE, PAGE_TYPES } from './layout.ts';
import { ReadAhead } from './read-ahead.ts';

const MAP_A_POSITION_AT = 0x2c;
const MAP_A_ID = 1;
const FIRST_MAP_B_ID = 2;
const FIRST_MAPPED_ID = 1027;

/** The pages of a database by id: found through the maps, decrypted and checked. Only the maps are kept. */
export class Pages {
  private readonly file: ReadAhead;
  private readonly decrypt: Decrypt | undefined;
  private readonly mapPositions: readonly number[];
  /** One page for each 6 MB of the file. */
  private readonly maps: Uint8Array[] = [];

  constructor(
    readonly source: ByteSource,
    codecs: Codecs,
  ) {
    this.file = new ReadAhead(source);
    const header = this.file.pageAt(0);
    checkVersion(source.name, header);
    if (checksumOf(header) !== uint32(header, 0)) throw this.damaged('its header fails its checksum');
    this.decrypt = unlock(source.name, header, codecs);
    const mapA = this.load(uint32(header, MAP_A_POSITION_AT) & ID_MASK, MAP_A_ID, PAGE_TYPES.mapA);
    this.mapPositions = packedList(mapA, PAGE_HEAD, FIRST_MAPPED_ID - FIRST_MAP_B_ID);
    this.checkLength();
  }

  /** `expected` is how many pages with the ids that follow are about to be asked for. */
  page(id: number, type: number, expected = 1): Uint8Array {
    const index = id - FIRST_MAPPED_ID;
    const map = index < 0 ? undefined : this.map(Math.floor(index / MAP_ENTRIES));
    return this.load(map ? packedEntry(map, PAGE_HEAD, index % MAP_ENTRIES) : 0, id, type, expected);
  }

  damaged(detail: string): FileError {
    return damaged(this.source.name, detail);
  }

  private map(index: number): Uint8Array | undefined {
    const position = this.mapPositions[index];
    if (!position) return undefined;
    return (this.maps[index] ??= this.load(position, FIRST_MAP_B_ID + index, PAGE_TYPES.mapB));
  }

  /** A broken download is refused now, and not when play first reaches a page that is missing. */
  private checkLength(): void {
    const pageCount = Math.floor(this.source.size / PAGE_SIZE);
    for (let index = 0; index < this.mapPositions.length; index++) {
      const position = this.mapPositions[index];
      // A gigabyte has 170 maps, so one is checked and kept only once it matters.
      if (position && greatestEntry(this.file.pageAt(position)) >= pageCount && this.map(index))
        throw cutShort(this.source.name);
    }
  }

  private load(position: number, id: number, type: number, expected = 1): Uint8Array {
    if (position === 0) throw this.damaged(`page ${id} is missing`);
    const page = new Uint8Array(this.file.pageAt(position, expected));
    if ((uint32(page, 4) & 0xffffff) !== (id | (type << 20))) throw this.damaged(`page ${id} holds something else`);
    if (this.decrypt && type >= PAGE_TYPES.table) {
      page.set(this.decrypt(page.subarray(0, 4), page.subarray(PAGE_HEAD)), PAGE_HEAD);
    }
    if (checksumOf(page) !== uint32(page, 0)) throw this.damaged(`page ${id} fails its checksum`);
    return page;
  }
}
