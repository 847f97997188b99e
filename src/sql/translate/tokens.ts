import { SqlError } from '../errors.ts';

export interface Token {
  /** A `name` was in brackets or double quotes, so it is never a keyword. */
  readonly kind: 'word' | 'name' | 'text' | 'number' | 'symbol' | 'end';
  /** Without its quotes. */
  readonly value: string;
  /** What it matches as a keyword or a symbol: capitals, or nothing for the other kinds. */
  readonly key: string;
  readonly offset: number;
}

const PLAIN = new RegExp(
  [
    /(?<space>\s+|--[^\r\n]*)/u,
    /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/u,
    /(?<opening>[Nn]?'|["[]|\/\*)/u,
    /(?<word>[\p{L}_@#][\p{L}\p{N}_@#$]*)/u,
    /(?<symbol><>|[<>!]=|![<>]|.)/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'uy',
);

/** The position after the closing mark. Doubling the mark escapes it. */
function endOfQuoted(text: string, from: number, mark: string): number {
  for (let position = text.indexOf(mark, from); position >= 0; position = text.indexOf(mark, position + 2)) {
    if (text[position + 1] !== mark) return position + 1;
  }
  throw new SqlError(`There was an error parsing the query. A closing ${mark} is missing.`);
}

export function tokenise(statement: string): Token[] {
  // SQLite would take a NUL for the end of the statement.
  const text = statement.replaceAll('\0', '');
  const tokens: Token[] = [];
  let position = 0;
  while (position < text.length) {
    const offset = (PLAIN.lastIndex = position);
    const { number, opening, word, symbol } = PLAIN.exec(text)?.groups ?? {};
    position = PLAIN.lastIndex;
    if (number) tokens.push({ kind: 'number', value: number, key: '', offset });
    else if (word) tokens.push({ kind: 'word', value: word, key: word.toUpperCase(), offset });
    else if (symbol) tokens.push({ kind: 'symbol', value: symbol, key: symbol, offset });
    else if (opening === '/*') {
      position = text.indexOf('*/', position) + 2;
      if (position < 2) throw new SqlError('There was an error parsing the query. A closing */ is missing.');
    } else if (opening) {
      const mark = opening === '[' ? ']' : opening.slice(-1);
      const end = endOfQuoted(text, position, mark);
      const value = text.slice(position, end - 1).replaceAll(mark + mark, mark);
      tokens.push({ kind: mark === "'" ? 'text' : 'name', value, key: '', offset });
      position = end;
    }
  }
  return tokens;
}
