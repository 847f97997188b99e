import { unicodeEscape } from '../../model/printable.ts';

/** How a value is spelled between its tags, in both directions. */

/** A run of an element's content. Line ends in it are LF, unless it is a character reference. */
export interface Piece {
  readonly kind: 'text' | 'cdata' | 'reference';
  text: string;
}

export function isLayout({ kind, text }: Piece): boolean {
  return kind === 'text' && !/[^ \t\n]/.test(text);
}

function withoutLastLine(text: string): string {
  const start = text.lastIndexOf('\n');
  return start >= 0 && !/[^ \t]/.test(text.slice(start + 1)) ? text.slice(0, start) : text;
}

/** Text that starts on the line after its tag is a block, whose first and last line ends and indentation are layout. */
function unindent(pieces: Piece[]): void {
  const [first] = pieces;
  const last = pieces.at(-1);
  if (first?.kind !== 'text' || !/^[ \t]*\n/.test(first.text)) return;
  const indent = /\n([ \t]*)(?:[^ \t\n]|$)/.exec(first.text)?.[1]?.length ?? 0;
  if (last?.kind === 'text') last.text = withoutLastLine(last.text);
  for (const piece of pieces) {
    if (piece.kind === 'text') piece.text = piece.text.replace(/\n[ \t]+/g, (run) => `\n${run.slice(indent + 1)}`);
  }
  first.text = first.text.slice(first.text.indexOf('\n') + 1 || first.text.length);
}

/** The value that an element's content stands for. `escaped` is the element's attribute of that name. */
export function valueOf(content: Piece[], escaped: boolean): string {
  const onlySections =
    content.some(({ kind }) => kind === 'cdata') && content.every((piece) => piece.kind !== 'text' || isLayout(piece));
  const pieces = onlySections ? content.filter(({ kind }) => kind !== 'text') : content;
  unindent(pieces);
  const value = pieces.map(({ kind, text }) => (kind === 'reference' ? text : text.replaceAll('\n', '\r\n'))).join('');
  return escaped
    ? value.replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : value;
}

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const FORBIDDEN_OR_BACKSLASH = new RegExp(`${FORBIDDEN.source}|\\\\`, 'gu');
const SPELLINGS: Readonly<Partial<Record<string, string>>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r\n': '\n' };

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** The content that stands for a value, and whether its element needs `escaped="true"`. */
export function spell(value: string): { content: string; escaped: boolean } {
  const escaped = FORBIDDEN.test(value);
  const content = (escaped ? value.replace(FORBIDDEN_OR_BACKSLASH, unicodeEscape) : value)
    .replace(/\r\n|[&<>\r\n\x7f-\x9f\u2028\u2029]/g, (found) => SPELLINGS[found] ?? reference(found))
    // Editors trim the ends of lines, and a line end at the start would make a block.
    .replace(/[ \t](?=\n)/g, reference)
    .replace(/^\n/, '&#13;&#10;');
  return { content, escaped };
}
