import type { LongValue } from '../../model/tables.ts';
import { textOfUtf16 } from '../char-codes.ts';

/** Binary data in a text column is UTF-8, unless it starts with the byte-order mark of UTF-16LE. */
function textOfBytes(bytes: Uint8Array): string {
  return bytes[0] === 0xff && bytes[1] === 0xfe ? textOfUtf16(bytes, 2) : new TextDecoder().decode(bytes);
}

export function bytesValue(bytes: (limit?: number) => Uint8Array): LongValue {
  return { kind: 'bytes', bytes, text: () => textOfBytes(bytes()) };
}

export function textValue(text: () => string): LongValue {
  return { kind: 'text', text, bytes: (limit) => new TextEncoder().encode(text()).subarray(0, limit) };
}
