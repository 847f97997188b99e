import { printable } from '../../../model/printable.ts';
import { head, rowWidth, spaces, widthOf, type Row, type Run } from './run.ts';

/** Splits text at its line ends, and makes it safe. The last line is the unfinished one, often empty. */
export function linesOf(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const each of runs) {
    for (const [index, text] of printable(each.text).split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...each, text });
    }
  }
  return lines;
}

interface Piece {
  readonly source: Run;
  readonly text: string;
}

/** Words and the gaps between them. A word may change style in the middle. */
function tokensOf(line: Row): Piece[][] {
  const tokens: Piece[][] = [];
  let afterWord = false;
  for (const source of line) {
    for (const text of source.text.replaceAll('\t', '    ').match(/ +|[^ ]+/g) ?? []) {
      const isWord = !text.startsWith(' ');
      if (!(isWord && afterWord)) tokens.push([]);
      tokens.at(-1)?.push({ source, text });
      afterWord = isWord;
    }
  }
  return tokens;
}

function joinPieces(pieces: readonly Piece[]): Run[] {
  const row: Run[] = [];
  pieces.forEach(({ source, text }, index) => {
    const before = pieces[index - 1]?.source === source ? row.pop()?.text : '';
    row.push({ ...source, text: `${before}${text}` });
  });
  return row;
}

function aligned(row: Run[], width: number): Row {
  const align = row[0]?.align;
  const room = align ? width - rowWidth(row) : 0;
  return align ? [spaces(align === 'center' ? Math.floor(room / 2) : room), ...row] : row;
}

/** Breaks a line into rows between words, and inside only a word that is wider than a row. */
export function wrap(line: Row, width: number): Row[] {
  const [first] = line;
  const indent = first?.heading ? widthOf(first.text) : 0;
  if (!first || indent === 0 || indent > width / 2) return fill(line, width);
  return fill(line.slice(1), width - indent).map((row, index) => [index ? spaces(indent) : first, ...row]);
}

function fill(line: Row, width: number): Row[] {
  const rows: Row[] = [];
  let pieces: Piece[] = [];
  let used = 0;
  const endRow = (): void => {
    while (pieces.at(-1)?.text.startsWith(' ')) pieces.pop();
    rows.push(aligned(joinPieces(pieces), width));
    [pieces, used] = [[], 0];
  };
  const addBroken = ({ source, text }: Piece): void => {
    for (let rest = text; rest;) {
      const part = head(rest, width - used) || (used ? '' : String.fromCodePoint(rest.codePointAt(0) ?? 0));
      if (part) pieces.push({ source, text: part });
      used += widthOf(part);
      rest = rest.slice(part.length);
      if (rest) endRow();
    }
  };
  for (const token of tokensOf(line)) {
    const size = token.reduce((sum, { text }) => sum + (text.length > width * 16 ? Infinity : widthOf(text)), 0);
    if (used + size <= width) {
      pieces.push(...token);
      used += size;
    } else if (token[0]?.text.startsWith(' ')) {
      if (used) endRow();
    } else {
      if (size <= width) endRow();
      token.forEach(addBroken);
    }
  }
  if (pieces.length || rows.length === 0) endRow();
  return rows;
}
