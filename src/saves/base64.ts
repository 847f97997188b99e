import { textOfCodes } from '../formats/char-codes.ts';

// Autosaves write the same embedded file again each turn.
const encoded = new WeakMap<Uint8Array, string>();

export function toBase64(bytes: Uint8Array): string {
  const text = encoded.get(bytes) ?? btoa(textOfCodes(bytes));
  encoded.set(bytes, text);
  return text;
}

export { bytesOfDigits as fromBase64 } from '../formats/xml/base64.ts';
