/** Node 20 decodes the label `windows-1252` as Latin-1, which differs in the bytes 0x80 to 0x9F. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** By the byte-order mark, or else by which half of an ASCII first letter is zero. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decoderFor(label: string): TextDecoder {
  try {
    const decoder = new TextDecoder(label);
    if (!decoder.encoding.startsWith('utf-')) return decoder;
  } catch {
    // An unknown label says nothing.
  }
  return new TextDecoder('windows-1252');
}

/**
 * The text of a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark. Anything else is in the
 * code page that the file declares, or in Windows-1252. The bytes outrank the declaration, which editors leave stale.
 */
export function decodeText(bytes: Uint8Array, declaredEncoding = 'windows-1252'): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = strictUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  const decoder = decoderFor(declaredEncoding);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}
