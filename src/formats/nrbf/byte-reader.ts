import { damaged, MAX_STRING_BYTES, pastLimit, StreamError } from './limits.ts';

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A position in a stream that never passes its end. Numbers are little-endian. */
export class ByteReader {
  readonly view: DataView;
  private readonly data: Uint8Array;
  private position = 0;

  constructor(data: Uint8Array) {
    this.data = data;
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  /** Checks that at least so many bytes are left. */
  expect(length: number): void {
    if (length > this.data.length - this.position) {
      throw new StreamError('is cut short or damaged; try another copy of it.');
    }
  }

  /** Steps over some bytes, and gives the offset of the first in `view`. */
  take(length: number): number {
    this.expect(length);
    this.position += length;
    return this.position - length;
  }

  byte(): number {
    return this.view.getUint8(this.take(1));
  }

  int(): number {
    return this.view.getInt32(this.take(4), true);
  }

  count(): number {
    const count = this.int();
    if (count < 0) throw damaged('a length is negative');
    return count;
  }

  bytes(length: number): Uint8Array {
    return this.data.subarray(this.take(length), this.position);
  }

  string(): string {
    const length = this.stringLength();
    this.expect(length);
    if (length > MAX_STRING_BYTES) throw pastLimit(MAX_STRING_BYTES, 'bytes in one text');
    return length === 0 ? '' : UTF8.decode(this.bytes(length));
  }

  char(): string {
    const start = this.take(1);
    const leadingOnes = Math.clz32(~this.view.getUint8(start) << 24);
    if (leadingOnes === 1 || leadingOnes > 4) throw damaged('a character is not UTF-8');
    this.take(Math.max(leadingOnes - 1, 0));
    return UTF8.decode(this.data.subarray(start, this.position));
  }

  private stringLength(): number {
    let length = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      length += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) return length;
    }
    throw damaged('the length of a text never ends');
  }
}
