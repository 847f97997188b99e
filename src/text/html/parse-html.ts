import { defaultTreeAdapter, parse } from 'parse5';
import { RagsError } from '../../dotnet/rags-error.ts';
import type { Work } from '../work.ts';
import { attribute, BLOCK_ROLES, DROPPED, isElement, type Element, type Node } from './elements.ts';

interface ParsedHtml {
  readonly nodes: readonly Node[];
  /** An element placed where later text would go. Absent if the text ends inside a tag, comment or script. */
  readonly end: Element | undefined;
}

/** The parser's time grows with the square of the depth, the elements and the attributes. */
const MAX_LENGTH = 1_000_000;
const MAX_DEPTH = 400;
const MAX_ELEMENTS = 50_000;
const MAX_ATTRIBUTES = 1000;

/** The one element that is allowed anywhere, tables included, and that reopens pending emphasis as text does. */
const END = '<input type="hidden" name="end of text">';
const QUOTED_VALUE = /=\s*(?:"[^"]*"|'[^']*')/g;
const WHOLE_TAG = new RegExp(`</?[a-z](?:${QUOTED_VALUE.source}|[^>])*`, 'gi');
const SIMPLE_TAG = /<\/?([a-z][a-z\d]*)(?![a-z\d])[^<>]*>/gi;

class TooComplex extends RagsError {
  constructor() {
    super('The HTML is too large or too deeply nested to show.');
  }
}

/** Markup that is nested too deeply, or has too many elements, loses its formatting and keeps its text. */
export function parseHtml(html: string, work: Work): ParsedHtml {
  if (html.length > MAX_LENGTH || hasCrowdedTag(html)) throw new TooComplex();
  try {
    return parseWithinLimits(html, work);
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    return parseWithinLimits(html.replace(SIMPLE_TAG, withoutFormatting), work);
  }
}

function withoutFormatting(tag: string, written: string): string {
  const name = written.toLowerCase();
  if (name === 'br' || DROPPED.has(name)) return tag;
  return BLOCK_ROLES.has(name) ? ' ' : '';
}

function hasCrowdedTag(html: string): boolean {
  const isCrowded = (tag: string): boolean =>
    tag.length > MAX_ATTRIBUTES && tag.replace(QUOTED_VALUE, ' ').split(/[\s/]+/).length > MAX_ATTRIBUTES;
  return html.length > MAX_ATTRIBUTES && (html.match(WHOLE_TAG) ?? []).some(isCrowded);
}

function parseWithinLimits(html: string, work: Work): ParsedHtml {
  work.add(html.length / 4);
  let depth = 0;
  let elements = 0;
  let body: Element | undefined;
  let end: Element | undefined;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement: (...details) => {
      if (++elements > MAX_ELEMENTS) throw new TooComplex();
      const element = defaultTreeAdapter.createElement(...details);
      // Unclosed emphasis is made afresh in each later block, so one long attribute may be read many times.
      work.add(element.attrs.reduce((steps, { value }) => steps + 1 + value.length / 4, 4 + depth / 8));
      if (element.tagName === 'body') body ??= element;
      if (isEnd(element)) end = element;
      return element;
    },
    adoptAttributes: () => undefined,
    onItemPush: () => {
      if (++depth > MAX_DEPTH) throw new TooComplex();
    },
    onItemPop: () => void depth--,
  };
  parse(`<body>${html}${END}`, { treeAdapter });
  return { nodes: body?.childNodes ?? [], end };
}

function isEnd(node: Node): boolean {
  return isElement(node) && node.tagName === 'input' && attribute(node, 'name') === 'end of text';
}
