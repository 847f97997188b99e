import { textOfCodes } from '../char-codes.ts';

const BYTES_A_LINE = 57;
const BYTES_A_BLOCK = BYTES_A_LINE * 256;

/** Base64 in lines of 76 characters, many lines at a time. */
export function* base64Lines(bytes: Uint8Array): Generator<string> {
  for (let start = 0; start < bytes.length; start += BYTES_A_BLOCK) {
    const binary = textOfCodes(bytes.subarray(start, start + BYTES_A_BLOCK));
    yield btoa(binary).replace(/.{76}(?!$)/g, '$&\n');
  }
}

/** The digits without white space or padding; undefined unless the text is base64. */
export function base64Digits(text: string): string | undefined {
  const packed = text.replace(/\s+/g, '');
  const digits = packed.slice(0, packed.endsWith('==') ? -2 : packed.endsWith('=') ? -1 : undefined);
  return /[^A-Za-z0-9+/]/.test(digits) || digits.length % 4 === 1 ? undefined : digits;
}

/** The bytes of `base64Digits`' result, or only the first `limit`. */
export function bytesOfDigits(digits: string, limit = Infinity): Uint8Array {
  const binary = atob(digits.slice(0, Math.ceil(limit / 3) * 4));
  const bytes = new Uint8Array(Math.min(binary.length, limit));
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
