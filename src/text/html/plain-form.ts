import type { Block, Content, Span } from '../../model/styled-text.ts';
import { appendSpan, type Style } from '../tags/style.ts';
import { hasRole, type Layout } from './layout.ts';

const RULE = '-'.repeat(20);
const BULLET = '• ';
const CELL_GAP = ' | ';
const QUOTE_INDENT = '  ';

/** Writes content as lines of text, for screens that cannot lay it out. */
export class PlainForm {
  private readonly spans: Span[] = [];
  private line: Span[] = [];
  private midLine: boolean;
  /** What starts each line, and what starts the next one instead: an item's bullet or number. */
  private indent = '';
  private marker: string | undefined;
  private blankLineDue = false;
  private afterText = false;
  private afterBlock = false;
  /** A table's row stays on one line, so a break in it is a space. */
  private row: { spaceDue: boolean } | undefined;

  constructor(
    private readonly layout: Pick<Layout, 'resumed' | 'unfinished'>,
    startsMidLine: boolean,
  ) {
    this.midLine = startsMidLine;
  }

  add(contents: readonly Content[]): void {
    for (const content of contents) {
      if (content.type === 'span') this.addLines(content);
      else if (content.type === 'block') this.addBlock(content);
      else if (content.type === 'rule') this.addRule();
      else this.write(`[picture: ${content.alt ? `${content.alt} (${content.name})` : content.name}]`);
    }
  }

  /** A block has ended its own line, and needs no second line end. */
  finish(endsLine: boolean): Span[] {
    if (endsLine && !(this.afterBlock && this.spans.length > 0 && !this.midLine)) this.breakLine();
    this.flush('');
    return this.spans;
  }

  private addLines(span: Span): void {
    span.text.split('\n').forEach((text, index) => {
      if (index > 0) this.breakLine();
      if (text !== '') this.write(text, span);
    });
  }

  private addRule(): void {
    this.endLine();
    this.write(RULE);
    this.endLine();
    this.afterBlock = true;
  }

  private addBlock(block: Block, marker = block.role === 'item' ? BULLET : ''): void {
    const standsApart = !this.row && (block.role === 'paragraph' || block.role === 'heading');
    const { indent } = this;
    if (!this.layout.resumed.has(block)) {
      this.endLine();
      this.blankLineDue ||= standsApart;
    }
    if (marker) this.marker = (this.marker ?? indent) + marker;
    this.indent += block.role === 'quote' ? QUOTE_INDENT : ' '.repeat(marker.length);

    if (block.role === 'row') this.addRow(block.children);
    else if (block.role === 'numbers') this.addNumbered(block.children);
    else this.add(block.children);

    this.indent = indent;
    if (marker) this.marker = undefined;
    if (marker || block.role === 'row' || !this.layout.unfinished.has(block)) this.endLine();
    this.blankLineDue ||= standsApart;
    this.afterBlock = true;
  }

  private addNumbered(children: readonly Content[]): void {
    let number = 1;
    for (const child of children) {
      if (hasRole(child, 'item')) this.addBlock(child, `${number++}. `);
      else this.add([child]);
    }
  }

  private addRow(cells: readonly Content[]): void {
    const outer = this.row;
    cells.forEach((cell, index) => {
      this.row = { spaceDue: index === 0 && outer?.spaceDue === true };
      if (index > 0) this.write(CELL_GAP);
      this.add(cell.type === 'block' ? cell.children : [cell]);
    });
    this.row = outer;
  }

  private write(text: string, style: Style = {}): void {
    if (!this.midLine) {
      if (this.blankLineDue && this.afterText) this.flush('\n');
      appendSpan(this.line, this.marker ?? this.indent, {});
    } else if (this.row?.spaceDue && !this.line.at(-1)?.text.endsWith(' ')) appendSpan(this.line, ' ', {});
    appendSpan(this.line, text, this.row ? { ...style, align: undefined } : style);
    if (this.row) this.row.spaceDue = false;
    this.marker = undefined;
    this.midLine = this.afterText = true;
    this.blankLineDue = this.afterBlock = false;
  }

  private endLine(): void {
    if (this.midLine) this.breakLine();
  }

  private breakLine(): void {
    if (this.row) return void (this.row.spaceDue = true);
    this.flush('\n');
    this.afterText = this.midLine;
    this.midLine = this.afterBlock = false;
  }

  /** Alignment belongs to a whole line. */
  private flush(ending: string): void {
    const align = this.line.find((span) => span.align)?.align;
    for (const span of this.line) appendSpan(this.spans, span.text, { ...span, align });
    appendSpan(this.spans, ending, { align });
    this.line = [];
  }
}
