/** Engines limit the number of arguments in a call. */
const CHUNK = 8192;

/** One character for each number. Given bytes, that is true Latin-1, which `TextDecoder` does not offer. */
export function textOfCodes(codes: Uint8Array | Uint16Array): string {
  if (codes.length <= CHUNK) return Reflect.apply(String.fromCharCode, undefined, codes) as string;
  let text = '';
  for (let start = 0; start < codes.length; start += CHUNK) text += textOfCodes(codes.subarray(start, start + CHUNK));
  return text;
}

/** UTF-16LE, keeping the byte-order marks and lone surrogates that `TextDecoder` would change. */
export function textOfUtf16(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const count = (end - start) >>> 1;
  if (count === 0) return '';
  const offset = bytes.byteOffset + start;
  if (offset % 2 === 0) return textOfCodes(new Uint16Array(bytes.buffer, offset, count));
  return textOfCodes(new Uint16Array(bytes.buffer.slice(offset, offset + count * 2)));
}
