import { printableJson } from '../../model/printable.ts';
import { quote, unquote } from '../inspect/syntax.ts';
import { Mistake, type Name } from './script.ts';

/** How a script spells a text: bare where that is plain, and otherwise in double quotes with JSON's escapes. */

const QUOTED = /^"(?:[^"\\]|\\.)*"$/s;
const NEEDS_QUOTES = /^$|^["\s]|\s$|[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/u;
const NTH = /\s#([1-9]\d{0,8})$/;

/** `reserved` matches what would mean something else in this place. */
export function writeText(text: string, reserved?: RegExp): string {
  if (!NEEDS_QUOTES.test(text) && !reserved?.test(text)) return text;
  return printableJson(quote(text));
}

export function readText(written: string): string {
  const text = written.trim();
  if (QUOTED.test(text)) return unquote(text);
  if (text.startsWith('"')) {
    throw new Mistake('A text that starts with a quote must end with one, and write those inside it as \\".');
  }
  return text;
}

export function writeName({ text, nth = 1 }: Name, reserved?: RegExp): string {
  return writeText(text, NTH.test(text) ? NTH : reserved) + (nth > 1 ? ` #${nth}` : '');
}

export function readName(written: string): Name {
  const match = NTH.exec(written.trimEnd());
  return match ? { text: readText(written.slice(0, match.index)), nth: Number(match[1]) } : { text: readText(written) };
}

/** Cuts at the first `mark` that is not inside an opening quoted text. */
export function cutAt(written: string, mark: string): [before: string, after?: string] {
  const quoted = /^\s*"(?:[^"\\]|\\.)*"/s.exec(written)?.[0].length ?? 0;
  const at = written.indexOf(mark, quoted);
  return at < 0 ? [written] : [written.slice(0, at), written.slice(at + mark.length)];
}

export function writeList(texts: readonly string[]): string {
  return texts.map((text) => writeText(text, /,/)).join(', ');
}

export function readList(written: string): string[] {
  const texts: string[] = [];
  for (let rest: string | undefined = written; rest?.trim();) {
    const [first, others] = cutAt(rest, ',');
    texts.push(readText(first));
    rest = others;
  }
  return texts;
}
