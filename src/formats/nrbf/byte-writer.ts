import { type DateTime, MIN_DATE } from '../../dotnet/date-time.ts';
import { TICKS_PER_MILLISECOND } from './format.ts';

/** Builds a stream. Numbers are little-endian. */
export class ByteWriter {
  private data = new Uint8Array(1024);
  private readonly scratch = new DataView(new ArrayBuffer(8));
  private length = 0;

  bytes(bytes: ArrayLike<number>): this {
    if (this.length + bytes.length > this.data.length) {
      const larger = new Uint8Array(2 * (this.length + bytes.length));
      larger.set(this.data);
      this.data = larger;
    }
    this.data.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  byte(byte: number): this {
    return this.bytes([byte]);
  }

  int(int: number): this {
    this.scratch.setInt32(0, int, true);
    return this.fromScratch(4);
  }

  double(double: number): this {
    this.scratch.setFloat64(0, double, true);
    return this.fromScratch(8);
  }

  date({ ms }: DateTime): this {
    this.scratch.setBigUint64(0, BigInt(Math.floor(ms - MIN_DATE.ms)) * TICKS_PER_MILLISECOND, true);
    return this.fromScratch(8);
  }

  string(text: string): this {
    const bytes = new TextEncoder().encode(text);
    let rest = bytes.length;
    for (; rest >= 0x80; rest >>>= 7) this.byte(0x80 | (rest & 0x7f));
    return this.byte(rest).bytes(bytes);
  }

  finish(): Uint8Array {
    return this.data.slice(0, this.length);
  }

  private fromScratch(length: number): this {
    return this.bytes(new Uint8Array(this.scratch.buffer, 0, length));
  }
}
