import type { Block, BlockRole, Content } from '../../model/styled-text.ts';
import type { World } from '../../model/world/world.ts';
import { sameStyle, spanOf, type Style } from '../tags/style.ts';
import { lookOf, type Look } from './element-style.ts';
import {
  attribute,
  BLOCK_ROLES,
  countAttribute,
  DROPPED,
  firstNumber,
  isElement,
  type Element,
  type Node,
} from './elements.ts';
import { isReopened } from './open-markup.ts';
import { pictureOf } from './picture.ts';

const MAX_BLOCK_DEPTH = 24;
const WIDEST_CELL = 100;

/** These show even when empty: they break the line, or keep a column in its place. */
const KEPT_EMPTY: ReadonlySet<BlockRole> = new Set(['paragraph', 'division', 'cell', 'header']);

interface LayoutSource {
  readonly world: World;
  readonly bracketStyles: ReadonlyMap<string, Style>;
  readonly end: Element | undefined;
  readonly open: ReadonlySet<Element>;
  readonly startsMidLine: boolean;
  readonly endsLine: boolean;
}

/** Turns parsed HTML into the port's content, collapsing white space as a browser does. */
export class Layout {
  readonly content: Content[] = [];
  /** Blocks that earlier text began, and blocks that later text may go on with. Neither edge breaks the line. */
  readonly resumed = new Set<Content>();
  readonly unfinished = new Set<Content>();
  private target = this.content;
  private depth = 0;
  private midLine: boolean;
  /** A space that shows only if more follows on its line. */
  private space: Style | undefined;
  private bracketStyle: Style = {};

  constructor(private readonly source: LayoutSource) {
    this.midLine = source.startsMidLine;
  }

  add(nodes: readonly Node[], look: Look): void {
    for (const node of nodes) {
      if (isElement(node)) this.addElement(node, look);
      else if ('value' in node) this.addText(node.value, look);
      else if ('data' in node) this.bracketStyle = this.source.bracketStyles.get(node.data) ?? this.bracketStyle;
    }
  }

  private addElement(element: Element, inherited: Look): void {
    if (element === this.source.end && !this.source.endsLine) this.showSpace();
    if (DROPPED.has(element.tagName)) return;
    const look = lookOf(element, inherited);
    if (look.hidden) return;
    const role = BLOCK_ROLES.get(element.tagName);
    if (element.tagName === 'br') this.breakLine(look);
    else if (element.tagName === 'hr') this.addRule();
    else if (element.tagName === 'img') this.addImage(element, look);
    else if (role && this.depth < MAX_BLOCK_DEPTH) this.addBlock(element, role, look);
    else {
      if (role && this.midLine) this.breakLine(look);
      this.add(element.childNodes, look);
    }
  }

  private addText(text: string, look: Look): void {
    const style = { ...look, ...this.bracketStyle };
    const collapsed = look.preformatted ? text : text.replace(/[ \t\n\f\r]+/g, ' ');
    const words = look.preformatted ? text : collapsed.replace(/^ | $/g, '');
    if (!look.preformatted && collapsed.startsWith(' ') && this.midLine) this.space ??= style;
    if (words === '') return;
    this.showSpace();
    this.addSpan(words, style);
    this.midLine = !words.endsWith('\n');
    if (!look.preformatted && collapsed.endsWith(' ')) this.space = style;
  }

  private addImage(image: Element, look: Look): void {
    const picture = pictureOf(image, this.source.world);
    if (!picture) return this.addText(attribute(image, 'alt') ?? '', look);
    this.showSpace();
    this.target.push(picture);
    this.midLine = true;
  }

  private addRule(): void {
    this.startLine();
    this.target.push({ type: 'rule' });
  }

  private addBlock(element: Element, role: BlockRole, look: Look): void {
    const outer = this.target;
    const children: Content[] = [];
    const resumed = isReopened(element);
    if (!resumed) this.startLine();
    this.target = children;
    this.depth++;
    // A table's alignment places the table, and is not its cells'.
    this.add(element.childNodes, role === 'table' ? { ...look, align: undefined } : look);
    this.depth--;
    this.target = outer;
    this.startLine();

    if (!KEPT_EMPTY.has(role) && children.every(isEmptyCell)) return;
    const block = blockOf(element, role, children, look);
    if (resumed) this.resumed.add(block);
    if (this.source.open.has(element)) this.unfinished.add(block);
    outer.push(block);
  }

  private breakLine({ align }: Look): void {
    this.startLine();
    this.addSpan('\n', { align });
  }

  private startLine(): void {
    this.midLine = false;
    this.space = undefined;
  }

  private showSpace(): void {
    if (this.space) this.addSpan(' ', this.space);
    this.space = undefined;
  }

  private addSpan(text: string, style: Style): void {
    const last = this.target.at(-1);
    if (last?.type === 'span' && sameStyle(last, style))
      this.target[this.target.length - 1] = { ...last, text: last.text + text };
    else this.target.push({ type: 'span', ...spanOf(text, style) });
  }
}

function isEmptyCell(content: Content): boolean {
  return (hasRole(content, 'cell') || hasRole(content, 'header')) && content.children.length === 0;
}

export function hasRole(content: Content, role: BlockRole): content is Block {
  return content.type === 'block' && content.role === role;
}

function blockOf(element: Element, role: BlockRole, children: readonly Content[], { align }: Look): Block {
  const block: Block = { type: 'block', role, children, ...(align && { align }) };
  switch (role) {
    case 'heading':
      return { ...block, level: Number(element.tagName.slice(1)) };
    case 'cell':
    case 'header': {
      const columnSpan = countAttribute(element, 'colspan', WIDEST_CELL);
      const rowSpan = countAttribute(element, 'rowspan', WIDEST_CELL);
      return { ...block, ...(columnSpan && { columnSpan }), ...(rowSpan && { rowSpan }) };
    }
    case 'bullets':
    case 'numbers':
      if (!children.some((child) => hasRole(child, 'item'))) return { ...block, role: 'division' };
      return role === 'numbers' && firstNumber(element) !== 1 ? numberedByHand(block, firstNumber(element)) : block;
    default:
      return block;
  }
}

/** The port's lists count from 1, so the numbers of any other are written out. */
function numberedByHand(list: Block, first: number): Block {
  let next = first;
  const children = list.children.map((child): Content => {
    if (!hasRole(child, 'item')) return child;
    return { ...child, role: 'division', children: [{ type: 'span', text: `${next++}. ` }, ...child.children] };
  });
  return { ...list, role: 'division', children };
}
