import { printable } from '../../../model/printable.ts';
import { escapeAttribute, escapeText } from '../../markup.ts';

/** Reports may go to a terminal, so they also lose the control characters that XML allows. */

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

type Attributes = Readonly<Record<string, string | number>>;

export function openTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeAttribute(printable(`${value}`))}"`);
  return `<${name}${pairs.join('')}>`;
}

export function element(name: string, attributes: Attributes, text = ''): string {
  const tag = openTag(name, attributes);
  return text === '' ? `${tag.slice(0, -1)}/>` : `${tag}${escapeText(printable(text))}</${name}>`;
}

/** The lines of an element that holds others. */
export function parent(name: string, attributes: Attributes, children: readonly string[]): string[] {
  if (children.length === 0) return [element(name, attributes)];
  return [openTag(name, attributes), ...children.map((child) => `  ${child}`), `</${name}>`];
}
