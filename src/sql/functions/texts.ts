import { SqlError } from '../errors.ts';
import { checkTextLength } from '../limits.ts';
import { collationKey, foldCase, trimSpacesAtEnd } from './collation.ts';
import { like, patternIndex } from './like.ts';
import { define } from './sql-function.ts';

function checkedLength(length: number): number {
  if (length < 0) throw new SqlError('The specified argument value for the function is not valid.');
  return length;
}

function joined(...parts: string[]): string {
  checkTextLength(parts.reduce((sum, { length }) => sum + length, 0));
  return parts.join('');
}

function repeated(text: string, count: number): string | null {
  checkTextLength(text.length * count);
  return count < 0 ? null : text.repeat(count);
}

function replaced(text: string, sought: string, replacement: string): string {
  if (!sought) return text;
  const [folded, foldedSought] = [foldCase(text), foldCase(sought)];
  let result = '';
  let copied = 0;
  for (let found; (found = folded.indexOf(foldedSought, copied)) >= 0; copied = found + sought.length) {
    result += text.slice(copied, found) + replacement;
    checkTextLength(result.length);
  }
  return result + text.slice(copied);
}

const character = define(['int'], 'text', ([code]) => (code > 0 && code <= 0xffff ? String.fromCharCode(code) : null));
const characterCode = define(['text'], 'int', ([text]) => (text ? text.charCodeAt(0) : null));

export const TEXT_FUNCTIONS = {
  collationKey: define(['text'], 'text', ([text]) => collationKey(text)),
  concat: define(['text', 'text'], 'text', ([left, right]) => joined(left, right)),
  like: define(['text', 'text', 'text'], 'bit', ([text, pattern, escape]) => Number(like(text, pattern, escape))),
  ASCII: characterCode,
  CHAR: character,
  CHARINDEX: define(
    ['text', 'text', 'int'],
    'int',
    ([sought, text, start]) => (sought ? foldCase(text).indexOf(foldCase(sought), start - 1) + 1 : 0),
    [1],
  ),
  DATALENGTH: define(['text'], 'int', ([text]) => 2 * text.length),
  LEFT: define(['text', 'int'], 'text', ([text, length]) => text.slice(0, checkedLength(length))),
  LEN: define(['text'], 'int', ([text]) => trimSpacesAtEnd(text).length),
  LOWER: define(['text'], 'text', ([text]) => text.toLowerCase()),
  LTRIM: define(['text'], 'text', ([text]) => text.replace(/^ +/, '')),
  NCHAR: character,
  PATINDEX: define(['text', 'text'], 'int', ([pattern, text]) => patternIndex(pattern, text)),
  REPLACE: define(['text', 'text', 'text'], 'text', (args) => replaced(...args)),
  REPLICATE: define(['text', 'int'], 'text', ([text, count]) => repeated(text, count)),
  RIGHT: define(['text', 'int'], 'text', ([text, length]) => text.substring(text.length - checkedLength(length))),
  RTRIM: define(['text'], 'text', ([text]) => trimSpacesAtEnd(text)),
  SPACE: define(['int'], 'text', ([count]) => repeated(' ', count)),
  STR: define(
    ['float', 'int', 'int'],
    'text',
    ([number, width, digits]) => {
      checkTextLength(width);
      const text = number.toFixed(Math.min(checkedLength(digits), 16));
      return text.length > width ? repeated('*', width) : text.padStart(width);
    },
    [10, 0],
  ),
  STUFF: define(['text', 'int', 'int', 'text'], 'text', ([text, start, length, insertion]) =>
    start < 1 || start > text.length || length < 0
      ? null
      : joined(text.slice(0, start - 1), insertion, text.slice(start - 1 + length)),
  ),
  SUBSTRING: define(['text', 'int', 'int'], 'text', ([text, start, length]) =>
    text.substring(start - 1, start - 1 + checkedLength(length)),
  ),
  UNICODE: characterCode,
  UPPER: define(['text'], 'text', ([text]) => text.toUpperCase()),
};
