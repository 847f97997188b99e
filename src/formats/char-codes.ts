/** Beyond this length a `TextDecoder` is quicker than a call with one argument for each character. */
const SHORT = 128;
const utf16 = new TextDecoder('utf-16le', { fatal: true, ignoreBOM: true });

/** One character for each number. Given bytes, that is true Latin-1, which `TextDecoder` does not offer. */
export function textOfCodes(codes: Uint8Array | Uint16Array): string {
  if (codes.length <= SHORT) return Reflect.apply(String.fromCharCode, undefined, codes) as string;
  try {
    return utf16.decode(codes instanceof Uint16Array ? codes : new Uint16Array(codes));
  } catch {
    // Half a surrogate pair is kept as it is.
    let text = '';
    for (let start = 0; start < codes.length; start += SHORT) text += textOfCodes(codes.subarray(start, start + SHORT));
    return text;
  }
}

/** UTF-16LE, keeping the byte-order marks and lone surrogates that `TextDecoder` would change. */
export function textOfUtf16(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const count = (end - start) >>> 1;
  if (count === 0) return '';
  const offset = bytes.byteOffset + start;
  if (offset % 2 === 0) return textOfCodes(new Uint16Array(bytes.buffer, offset, count));
  return textOfCodes(new Uint16Array(bytes.buffer.slice(offset, offset + count * 2)));
}
