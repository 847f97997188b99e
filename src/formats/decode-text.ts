import { textOfCodes } from './char-codes.ts';

/** The bytes 0x80 to 0x9F, where it differs from Latin-1. Node 20's own decoder gets them wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_MARK = '\xef\xbb\xbf';
const SEQUENCE_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** By the byte-order mark, or else by which half of an ASCII first letter is zero. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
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

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

function inCodePage(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = new TextDecoder(label);
    if (decoder.encoding === 'windows-1252') return fromWindows1252(textOfCodes(bytes));
    return decoder.encoding.startsWith('utf-') ? undefined : decoder.decode(bytes);
  } catch {
    return undefined; // An unknown label says nothing.
  }
}

/** Windows-1252, unless it is mostly UTF-8 into which a few such bytes were pasted. */
function guessed(bytes: Uint8Array): string {
  const latin1 = textOfCodes(bytes);
  const marked = latin1.startsWith(UTF8_MARK);
  let balance = 0;
  for (const [run] of latin1.matchAll(SEQUENCE_OR_STRAY)) balance += run.length > 1 ? 1 : -1;
  if (balance <= 0 && !marked) return fromWindows1252(latin1);
  const utf8 = new TextDecoder();
  return latin1.replace(SEQUENCE_OR_STRAY, (run) =>
    run.length > 1 ? utf8.decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0))) : fromWindows1252(run),
  );
}

/**
 * The text of a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark. Anything else is in the
 * code page that the file declares, or in Windows-1252. The bytes outrank the declaration, which editors leave stale.
 */
export function decodeText(bytes: Uint8Array, declaredEncoding = 'utf-8'): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  return strictUtf8(bytes) ?? inCodePage(bytes, declaredEncoding) ?? guessed(bytes);
}
