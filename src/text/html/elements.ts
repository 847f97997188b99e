import type { DefaultTreeAdapterTypes } from 'parse5';
import type { BlockRole } from '../../model/styled-text.ts';

export type Element = DefaultTreeAdapterTypes.Element;
export type Node = DefaultTreeAdapterTypes.ChildNode;

const names = (list: string): string[] => list.split(' ');

/** Gives each of several space-separated element names the same value. */
export function byElement<Value>(table: Readonly<Record<string, Value>>): ReadonlyMap<string, Value> {
  return new Map(Object.entries(table).flatMap(([list, value]) => names(list).map((name) => [name, value] as const)));
}

/** These vanish with all that is in them. Any other element that is not understood leaves its text. */
export const DROPPED: ReadonlySet<string> = new Set([
  ...names('script noscript style title template xml svg math canvas object applet embed noembed audio video'),
  ...names('iframe frame frameset noframes form input button select option datalist textarea'),
]);

export const BLOCK_ROLES = byElement<BlockRole>({
  p: 'paragraph',
  'div center address dl dt caption section article header footer main nav aside figure figcaption': 'division',
  'fieldset legend details summary marquee': 'division',
  'h1 h2 h3 h4 h5 h6': 'heading',
  'blockquote dd': 'quote',
  'pre xmp listing': 'code',
  'ul menu dir': 'bullets',
  ol: 'numbers',
  li: 'item',
  table: 'table',
  tr: 'row',
  td: 'cell',
  th: 'header',
});

export function isElement(node: Node): node is Element {
  return 'tagName' in node;
}

export function attribute({ attrs }: Element, name: string): string | undefined {
  return attrs.find((candidate) => candidate.name === name)?.value.trim();
}

/** A whole number from 1 up, written without a unit or in pixels, and held to `most`. */
export function countAttribute(element: Element, name: string, most: number): number | undefined {
  const count = Number(/^(\d+)(?:px)?$/i.exec(attribute(element, name) ?? '')?.[1]);
  return count > 0 ? Math.min(count, most) : undefined;
}

const HIGHEST_START = 1_000_000;

/** The number of an ordered list's first item. */
export function firstNumber(list: Element): number {
  return countAttribute(list, 'start', HIGHEST_START) ?? 1;
}
