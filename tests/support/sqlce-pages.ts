import { createCipheriv, createDecipheriv, createHash } from 'node:crypto';
import { closeSync, openSync, writeSync } from 'node:fs';

export const PAGE = 4096;
export const MAP_ENTRIES = 1527;
export const CATALOG_ID = 1027;
export const TYPES = { header: 0, mapA: 1, mapB: 2, table: 3, data: 4, long: 5, bitmap: 8, longMap: 9 };

const CIPHER_NUMBERS = { none: 0, tripleDes: 1, aes: 2 };
const DEFAULT_LOCK = { password: 'F1$asDDFHappy', cipher: 'aes' };

const sha1 = (...parts) => createHash('sha1').update(Buffer.concat(parts)).digest();
const passwordBytes = (text) => Buffer.from([...text].flatMap((letter) => [letter.charCodeAt(0) ^ 0x81, 0]));

function crypt(create, { password, cipher }, salt, data) {
  if (cipher === 'none') return data;
  const hash = sha1(passwordBytes(password), salt);
  const half = (filler) => sha1(Buffer.concat([hash], 64).map((byte) => byte ^ filler));
  const engine =
    cipher === 'aes'
      ? create('aes-128-cbc', half(0x36).subarray(0, 16), Buffer.alloc(16))
      : create('des-ede3-cbc', Buffer.concat([half(0x36), half(0x5c)], 24), Buffer.alloc(8));
  return engine.setAutoPadding(false).update(data);
}

function cryptBody(create, page, lock) {
  if (page[6] >> 4 >= TYPES.table) page.set(crypt(create, lock, page.subarray(0, 4), page.subarray(16)), 16);
}

/** Decrypts a page in place. */
export function unsealPage(page, lock = DEFAULT_LOCK) {
  cryptBody(createDecipheriv, page, lock);
}

/** Gives a page its checksum and encrypts it, in place. */
export function sealPage(page, lock = DEFAULT_LOCK) {
  let [a, b] = [0, 0];
  for (let at = 4; at < PAGE; at += 2) b += a += page[at] | (page[at + 1] << 8);
  page.writeUInt32LE((a % 65535) * 65535 + (b % 65535));
  cryptBody(createCipheriv, page, lock);
}

/** Three 20-bit numbers to each 8 bytes. */
export function packed(numbers) {
  const bytes = Buffer.alloc(Math.ceil(numbers.length / 3) * 8);
  for (let index = 0; index < numbers.length; index += 3) {
    const [a, b, c] = [0, 1, 2].map((field) => BigInt(numbers[index + field] ?? 0));
    bytes.writeBigUInt64LE(a | (b << 20n) | (c << 40n), (index / 3) * 8);
  }
  return bytes;
}

export function chunksOf(list, size) {
  return Array.from({ length: Math.ceil(list.length / size) }, (_, index) =>
    list.slice(index * size, (index + 1) * size),
  );
}

/** Writes pages as they come, and the maps and the header at the end. */
export class PageWriter {
  /** By id, from the catalog's. */
  #positions = [];

  constructor(path, { firstId = CATALOG_ID + 1, firstPosition = 1, ...lock }) {
    this.file = openSync(path, 'w');
    this.lock = { ...DEFAULT_LOCK, ...lock };
    this.nextId = firstId;
    this.nextPosition = firstPosition;
  }

  newId() {
    if (this.nextId > 0xfffff) throw new Error('An SQL Server Compact file holds at most 4 GB.');
    return this.nextId++;
  }

  /** Returns the page's position. */
  #store(id, type, page, position = this.nextPosition++) {
    page.writeUInt32LE(id | (type << 20), 4);
    sealPage(page, this.lock);
    writeSync(this.file, page, 0, PAGE, position * PAGE);
    return position;
  }

  /** Returns the page's id. */
  write(type, page, id = this.newId()) {
    this.#positions[id - CATALOG_ID] = this.#store(id, type, page);
    return id;
  }

  finish() {
    const maps = chunksOf(this.#positions, MAP_ENTRIES).map((positions, index) =>
      positions.some(Boolean) ? this.#store(2 + index, TYPES.mapB, pageOf(packed(positions))) : 0,
    );
    const header = Buffer.alloc(PAGE);
    header.writeUInt32LE(0x00357b9d, 0x10);
    header.writeUInt32LE(this.#store(1, TYPES.mapA, pageOf(packed(maps))), 0x2c);
    header.writeUInt32LE(CIPHER_NUMBERS[this.lock.cipher], 0xb8);
    if (this.lock.cipher !== 'none') {
      header.write('salt', 0xbc);
      const keyCheck = Buffer.concat([passwordBytes(this.lock.password)], 96);
      header.set(crypt(createCipheriv, this.lock, header.subarray(0xbc, 0xc0), keyCheck), 0x4c);
    }
    this.#store(0, TYPES.header, header, 0);
    closeSync(this.file);
  }
}

export function pageOf(body) {
  const page = Buffer.alloc(PAGE);
  page.set(body, 16);
  return page;
}
