import type { Row, Run } from '../draw/run.ts';
import { linesOf, wrap } from '../draw/wrap.ts';

const MAX_LINES = 20_000;

/** The log: kept as lines, wrapped to whatever width is asked for, and scrolled. */
export class LogPane {
  /** How many rows lie below those last shown. */
  below = 0;
  /** The last is unfinished. */
  private lines: Row[] = [[]];
  /** The first `starts.length` lines, wrapped; and the row at which each starts. */
  private rows: Row[] = [];
  private starts: number[] = [];
  private width = 0;
  private height = 1;
  /** What the reader has not got past. The pane follows new text only as far as keeps this in view. */
  private mark = { line: 0, row: 0 };
  private top = 0;

  write(runs: readonly Run[]): void {
    const unfinished = this.lines.pop() ?? [];
    for (const line of linesOf([...unfinished, ...runs])) this.lines.push(line);
    if (this.lines.length < MAX_LINES * 1.25) return;
    const dropped = this.lines.splice(0, this.lines.length - MAX_LINES).length;
    this.mark = { line: Math.max(0, this.mark.line - dropped), row: 0 };
    this.width = 0;
  }

  clear(): void {
    this.lines = [[]];
    this.width = 0;
    this.followToEnd();
  }

  text(): string {
    return this.lines.map((line) => line.map(({ text }) => text).join('')).join('\n');
  }

  /** Everything so far counts as read. */
  markRead(): void {
    this.mark = { line: this.lines.length - 1, row: 0 };
    this.below = 0;
  }

  /** What is about to be written counts as read too. */
  followToEnd(): void {
    this.mark = { line: Infinity, row: 0 };
    this.below = 0;
  }

  /** An empty line between one turn and the next. */
  separate(): void {
    if (this.lines.at(-1)?.length) this.write([{ text: '\n' }]);
    if (this.lines.at(-2)?.length) this.write([{ text: '\n' }]);
    this.markRead();
  }

  scroll(rows: number): void {
    const last = this.top + this.below;
    this.top = Math.max(0, Math.min(last, this.top + rows));
    this.below = last - this.top;
    const line = this.starts.findLastIndex((start) => start <= this.top);
    this.mark = { line: Math.max(0, line), row: this.top - (this.starts[line] ?? 0) };
  }

  page(direction: number): void {
    this.scroll(direction * Math.max(1, this.height - 1));
  }

  /** Exactly `height` rows. */
  view(width: number, height: number): Row[] {
    this.wrapTo(width);
    this.height = height;
    const unfinished = this.lines.at(-1) ?? [];
    const tail = unfinished.length ? wrap(unfinished, width) : [];
    const last = Math.max(0, this.rows.length + tail.length - height);
    const marked = this.mark.line > this.starts.length ? last : (this.starts[this.mark.line] ?? this.rows.length);
    this.top = Math.min(last, marked + this.mark.row);
    this.below = last - this.top;
    if (this.below === 0) this.markRead();
    const visible = [
      ...this.rows.slice(this.top, this.top + height),
      ...tail.slice(Math.max(0, this.top - this.rows.length)),
    ];
    return Array.from({ length: height }, (_, index) => visible[index] ?? []);
  }

  private wrapTo(width: number): void {
    if (width !== this.width) [this.width, this.rows, this.starts] = [width, [], []];
    for (const line of this.lines.slice(this.starts.length, -1)) {
      this.starts.push(this.rows.length);
      for (const row of wrap(line, width)) this.rows.push(row);
    }
  }
}
