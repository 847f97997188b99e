import { decodeText, utf16Of } from '../../formats/decode-text.ts';

const MAX_LINE_LENGTH = 1_000_000;

type Decode = (chunk: Uint8Array) => string;

/** Decodes whole lines. Bytes arrive as Latin-1 unless they are UTF-16, so that each line can be judged alone. */
function decodeLine(latin1: string): string {
  return decodeText(Buffer.from(latin1, 'latin1'));
}

function chunkDecoder(utf16: string | undefined): Decode {
  if (!utf16) return (chunk) => Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1');
  const decoder = new TextDecoder(utf16);
  return (chunk) => decoder.decode(chunk, { stream: true });
}

/**
 * The lines of a pipe as they arrive, in UTF-8, UTF-16 or Windows-1252 and with any line end. An endless line is not
 * held in memory: an `Error` takes its place.
 */
export async function* readLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<string | Error> {
  let decode: Decode | undefined;
  let utf16: string | undefined;
  let rest = '';
  let afterReturn = false;
  const finish = (line: string): string | Error => {
    if (line.length > MAX_LINE_LENGTH) return new Error('That line is longer than a million characters.');
    return utf16 || !/[\x80-\xff]/.test(line) ? line : decodeLine(line);
  };
  for await (const chunk of input) {
    decode ??= chunkDecoder((utf16 = utf16Of(chunk)));
    const text = decode(chunk);
    const lines = (rest + (afterReturn ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/);
    if (text) afterReturn = text.endsWith('\r');
    rest = (lines.pop() ?? '').slice(0, MAX_LINE_LENGTH + 1);
    for (const line of lines) yield finish(line);
  }
  if (rest) yield finish(rest);
}
