import { createRequire } from 'node:module';
import type stringWidth from 'string-width';
import { lazy } from '../../../model/lazy.ts';
import { printableLine } from '../../../model/printable.ts';
import type { Span } from '../../../model/styled-text.ts';
import type { Intent } from '../intent.ts';

/** A span, with the styles that only our own text has. */
export interface Run extends Span {
  readonly faint?: true;
  readonly inverse?: true;
  /** A colour from the terminal's own palette. */
  readonly tint?: 'accent' | 'warning';
  /** On a line's first run: when the line wraps, the rest hangs clear of this run. */
  readonly heading?: true;
  /** What a click on it asks for. */
  readonly click?: () => Intent;
}

export type Style = Omit<Run, 'text'>;

/** One line of the window. */
export type Row = readonly Run[];

/** Latin, Greek and Cyrillic letters, common punctuation, and our own arrows and rules: one column each. */
const NARROW = /^[ -~\xa0-\xac\xae-\u02af\u0391-\u0482\u2010-\u2027\u2039\u203a\u2190-\u21b3\u2500-\u257f]*$/;
// Both are slow to start, and most games need neither.
const measure = lazy(() => (createRequire(import.meta.url)('string-width') as { default: typeof stringWidth }).default);
const segmenter = lazy(() => new Intl.Segmenter());

/** Every frame measures the same labels again. */
const widths = new Map<string, number>();
const MAX_WIDTHS = 5000;

export function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  if (widths.size > MAX_WIDTHS) widths.clear();
  const width = widths.get(text) ?? measure()(text);
  widths.set(text, width);
  return width;
}

export const rowWidth = (row: Row): number => row.reduce((sum, { text }) => sum + widthOf(text), 0);
export const spaces = (count: number): Run => ({ text: ' '.repeat(Math.max(0, count)) });

export function runAt(row: Row, column: number): Run | undefined {
  let end = 0;
  return row.find(({ text }) => (end += widthOf(text)) > column);
}

/** A run on one line, safe to measure. */
export const run = (text: string, style?: Style): Run => ({ ...style, text: printableLine(text) });

/** The longest start of `text` that fits, never splitting a character. */
export function head(text: string, width: number): string {
  // Segmenting is slow on long text, and no real character is this long.
  const start = text.slice(0, Math.max(0, width) * 16);
  if (NARROW.test(start)) return start.slice(0, width);
  let used = 0;
  for (const { segment, index } of segmenter().segment(start)) {
    used += widthOf(segment);
    if (used > width) return start.slice(0, index);
  }
  return start;
}

/** Ends a row with an ellipsis if it is too wide. */
export function clip(row: Row, width: number): Row {
  if (rowWidth(row) <= width) return row;
  const kept: Run[] = [];
  let room = width - 1;
  for (const each of row) {
    if (widthOf(each.text) > room) return [...kept, { ...each, text: room < 0 ? '' : `${head(each.text, room)}…` }];
    kept.push(each);
    room -= widthOf(each.text);
  }
  return kept;
}

/** A row of exactly `width`, with `right` at its far end and `filler` between. */
export function spread(left: Row, right: Row, width: number, filler: Run = { text: ' ' }): Row {
  const end = clip(right, Math.floor(width * 0.6));
  const start = clip(left, width - rowWidth(end));
  const gap = Math.max(0, width - rowWidth(start) - rowWidth(end));
  return [...start, { ...filler, text: filler.text.repeat(gap) }, ...end];
}
