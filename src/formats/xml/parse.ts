import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { parseBoolean } from '../../dotnet/booleans.ts';
import { MAX_CONDITION_DEPTH } from '../../model/action.ts';
import { MAX_XML_ELEMENTS } from '../limits.ts';
import { CHARACTER_TARGET, conform } from './conform.ts';
import { Mistake, quoted, type XmlNode } from './node.ts';
import { isLayout, valueOf, type Piece } from './value-text.ts';

/** A condition takes two levels; the rest is room for what lies around conditions. */
const MAX_DEPTH = 2 * MAX_CONDITION_DEPTH + 16;
const NO_ATTRIBUTES = {};
const NO_CHILDREN: readonly XmlNode[] = [];

interface OpenElement {
  readonly name: string;
  readonly line: number;
  readonly children: XmlNode[];
  readonly content: Piece[];
}

class TreeParser extends SaxesParser {
  root: XmlNode | undefined;
  private readonly unclosed: OpenElement[] = [];
  private lastClosed: XmlNode | undefined;
  private elements = 0;

  constructor() {
    super();
    this.on('opentagstart', ({ name }) => this.openElement(name));
    this.on('closetag', (tag) => this.closeElement(tag));
    this.on('text', (text) => this.addPiece({ kind: 'text', text }));
    this.on('cdata', (text) => this.addPiece({ kind: 'cdata', text }));
    this.on('processinginstruction', ({ target, body }) => {
      if (target === CHARACTER_TARGET) this.addPiece({ kind: 'reference', text: String.fromCharCode(Number(body)) });
    });
  }

  override fail(problem: string): this {
    // The Designer writes control characters as they are.
    if (problem === 'disallowed character.') return this;
    throw new Mistake(this, this.explain(problem));
  }

  private explain(problem: string): string {
    const open = this.unclosed.at(-1);
    if (problem === 'unexpected close tag.' && this.lastClosed) {
      return `this closing tag should be </${this.lastClosed.name}>, to match line ${this.lastClosed.line}.`;
    }
    if (problem.startsWith('unclosed tag') && open) {
      return `the file ends before <${open.name}> of line ${open.line} is closed; it may have been cut short.`;
    }
    if (problem.startsWith('disallowed character in tag name')) return 'a plain < must be written as &lt;.';
    return `this is not well-formed XML: ${problem.replace(/\.$/, '')}.`;
  }

  private openElement(name: string): void {
    if (++this.elements > MAX_XML_ELEMENTS) {
      const most = MAX_XML_ELEMENTS.toLocaleString('en-US');
      throw new Mistake(this, `there are more than ${most} elements; a game of this size needs the .sqlite format.`);
    }
    if (this.unclosed.length >= MAX_DEPTH) {
      throw new Mistake(this, `elements nest too deeply; conditions may be ${MAX_CONDITION_DEPTH} deep.`);
    }
    // The parser has read one character past the name, which may have ended the line.
    this.unclosed.push({ name, line: this.column === 0 ? this.line - 1 : this.line, children: [], content: [] });
  }

  private addPiece(piece: Piece): void {
    const open = this.unclosed.at(-1);
    if (!open || (open.children.length > 0 && isLayout(piece))) return;
    const last = open.content.at(-1);
    if (piece.kind === 'text' && last?.kind === 'text') last.text += piece.text;
    else open.content.push(piece);
    if (open.children.length > 0) this.refuseStrayText(open, piece);
  }

  private refuseStrayText(open: OpenElement, { text }: Piece): never {
    const line = this.line - (text.trimStart().split('\n').length - 1);
    throw new Mistake({ line }, `<${open.name}> holds both elements and the text ${quoted(text.trim())}.`);
  }

  private closeElement({ attributes }: SaxesTagPlain): void {
    const open = this.unclosed.pop();
    if (!open) return;
    const { name, line, children, content } = open;
    const parent = this.unclosed.at(-1);
    this.lastClosed = {
      name,
      line,
      attributes: Object.keys(attributes).length > 0 ? attributes : NO_ATTRIBUTES,
      children: children.length > 0 ? children : NO_CHILDREN,
      text: valueOf(content, parseBoolean(attributes.escaped ?? '') === true),
    };
    if (parent) parent.children.push(this.lastClosed);
    else this.root = this.lastClosed;
  }
}

/** The root element of a document. Throws a `Mistake`. A document type is skipped, so no entity is ever expanded. */
export function parseXml(text: string): XmlNode {
  const parser = new TreeParser();
  parser.write(conform(text)).close();
  if (!parser.root) throw new Mistake(parser, 'there is no element.');
  return parser.root;
}
